#include "reader/simd/luma.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reader/simd/luma.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace guardbar::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <class Words>
HWY_INLINE void luma_at(Words words, const std::uint8_t* pixels, int channels, const LumaWeights& weights,
                        std::uint8_t* luma) {
    const hn::Rebind<std::uint8_t, Words> bytes;
    hn::Vec<decltype(bytes)> first;
    hn::Vec<decltype(bytes)> second;
    hn::Vec<decltype(bytes)> third;
    hn::Vec<decltype(bytes)> unused;
    if (channels == 3)
        hn::LoadInterleaved3(bytes, pixels, first, second, third);
    else
        hn::LoadInterleaved4(bytes, pixels, first, second, third, unused);
    auto sum = hn::Set(words, 128);
    sum = hn::Add(sum, hn::Mul(hn::PromoteTo(words, first), hn::Set(words, weights[0])));
    sum = hn::Add(sum, hn::Mul(hn::PromoteTo(words, second), hn::Set(words, weights[1])));
    sum = hn::Add(sum, hn::Mul(hn::PromoteTo(words, third), hn::Set(words, weights[2])));
    hn::StoreU(hn::DemoteTo(bytes, hn::BitCast(hn::RebindToSigned<Words>(), hn::ShiftRight<8>(sum))), bytes,
               luma);
}

void to_luma(const std::uint8_t* pixels, int channels, const LumaWeights& weights, int count,
             std::uint8_t* luma) {
    const hn::ScalableTag<std::uint16_t> words;
    const int lanes = static_cast<int>(hn::Lanes(words));
    const LumaWeights own = weights; // Or each store might change them.
    std::ptrdiff_t x = 0;
    for (; x + lanes <= count; x += lanes)
        luma_at(words, pixels + x * channels, channels, own, luma + x);
    for (; x < count; ++x)
        luma_at(hn::CappedTag<std::uint16_t, 1>(), pixels + x * channels, channels, own, luma + x);
}

} // namespace guardbar::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace guardbar::simd {

HWY_EXPORT(to_luma);

void to_luma(const std::uint8_t* pixels, int channels, const LumaWeights& weights, int count,
             std::uint8_t* luma) {
    HWY_DYNAMIC_DISPATCH(to_luma)(pixels, channels, weights, count, luma);
}

} // namespace guardbar::simd
#endif
