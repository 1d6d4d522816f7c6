#include "reader/simd/tensor.hpp"

#include "reader/simd/kernel.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reader/simd/tensor.cpp"
#include <hwy/foreach_target.h>

#include <hwy/cache_control.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace guardbar::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

#if HWY_TARGET != HWY_SCALAR
template <class Wide, class Narrow>
HWY_INLINE auto add_pair_products(Wide wide, Narrow a, Narrow b, hn::Vec<Wide> sum) {
    auto rest = hn::Zero(wide);
    const auto products = hn::ReorderWidenMulAccumulate(wide, a, b, hn::Zero(wide), rest);
    return hn::Add(sum, hn::RearrangeToOddPlusEven(products, rest));
}

// Returns the columns done. A vector of words holds the even pixels in its low bytes and the odd in its high.
int measure_vectors(const Plane& plane, int top, int pairs, const TensorRow& sums, std::uint8_t* halved) {
    const hn::ScalableTag<std::uint8_t> bytes;
    const hn::Repartition<std::uint16_t, decltype(bytes)> words;
    const hn::Repartition<std::int16_t, decltype(bytes)> shorts;
    const hn::Repartition<std::int32_t, decltype(bytes)> ints;
    const hn::Rebind<std::uint8_t, decltype(shorts)> half_bytes;
    const int lanes = static_cast<int>(hn::Lanes(bytes));
    const int last = (plane.width - 1 - lanes) & ~3;
    if (last < 0)
        return 0;
    const std::ptrdiff_t ahead = top + 2 * tile_px <= plane.height ? tile_px * plane.stride : 0;
    for (int start = 0; start < last + lanes; start += lanes) {
        const int x = std::min(start, last);
        auto falling = hn::Zero(ints);
        auto rising = falling;
        auto mixed = falling;
        for (int pair = 0; pair < pairs; ++pair) {
            const std::uint8_t* above = plane.row(top + 2 * pair) + x;
            const std::uint8_t* below = above + plane.stride;
            // A decoder's output is seldom in the cache, and so many rows at once are more than the processor
            // foresees.
            hwy::Prefetch(above + ahead);
            hwy::Prefetch(below + ahead);
            const auto low = hn::Set(words, 0xFF);
            const auto upper = hn::BitCast(words, hn::LoadU(bytes, above));
            const auto lower = hn::BitCast(words, hn::LoadU(bytes, below));
            const auto a0 = hn::BitCast(shorts, hn::And(upper, low));
            const auto a1 = hn::BitCast(shorts, hn::ShiftRight<8>(upper));
            const auto a2 =
                hn::BitCast(shorts, hn::ShiftRight<8>(hn::BitCast(words, hn::LoadU(bytes, above + 1))));
            const auto b0 = hn::BitCast(shorts, hn::And(lower, low));
            const auto b1 = hn::BitCast(shorts, hn::ShiftRight<8>(lower));
            const auto b2 =
                hn::BitCast(shorts, hn::ShiftRight<8>(hn::BitCast(words, hn::LoadU(bytes, below + 1))));
            const auto f0 = hn::Sub(b1, a0);
            const auto r0 = hn::Sub(a1, b0);
            const auto f1 = hn::Sub(b2, a1);
            const auto r1 = hn::Sub(a2, b1);
            falling = add_pair_products(ints, f1, f1, add_pair_products(ints, f0, f0, falling));
            rising = add_pair_products(ints, r1, r1, add_pair_products(ints, r0, r0, rising));
            mixed = add_pair_products(ints, f1, r1, add_pair_products(ints, f0, r0, mixed));
            const auto total = hn::Add(hn::Add(hn::Add(a0, a1), hn::Add(b0, b1)), hn::Set(shorts, 2));
            hn::StoreU(hn::DemoteTo(half_bytes, hn::ShiftRight<2>(total)), half_bytes,
                       halved + pair * (plane.width / 2) + x / 2);
        }
        hn::StoreU(falling, ints, sums.falling + x / 4);
        hn::StoreU(rising, ints, sums.rising + x / 4);
        hn::StoreU(mixed, ints, sums.mixed + x / 4);
    }
    return last + lanes;
}
#endif

void measure_and_halve(const Plane& plane, int top, const TensorRow& sums, std::uint8_t* halved) {
    const int pairs = std::min(tile_px, plane.height - top) / 2;
    int done = 0;
#if HWY_TARGET != HWY_SCALAR
    done = measure_vectors(plane, top, pairs, sums, halved);
#endif
    for (std::int32_t* sum : {sums.falling, sums.rising, sums.mixed})
        std::fill(sum + done / 4, sum + plane.width / 4, 0);
    for (int pair = 0; pair < pairs; ++pair) {
        const std::uint8_t* above = plane.row(top + 2 * pair);
        const std::uint8_t* below = above + plane.stride;
        for (int x = done; x < std::min(plane.width - 1, plane.width & ~3); ++x) {
            const int falling = below[x + 1] - above[x];
            const int rising = above[x + 1] - below[x];
            sums.falling[x / 4] += falling * falling;
            sums.rising[x / 4] += rising * rising;
            sums.mixed[x / 4] += falling * rising;
        }
        for (int x = done; x + 1 < plane.width; x += 2)
            halved[pair * (plane.width / 2) + x / 2] =
                (above[x] + above[x + 1] + below[x] + below[x + 1] + 2) / 4;
    }
}

template <class Floats>
HWY_INLINE auto window_sums(Floats floats, const std::int32_t* upper, const std::int32_t* lower) {
    const hn::Rebind<std::int32_t, Floats> ints;
    auto total = hn::Zero(ints);
    for (const std::int32_t* row : {upper, upper + 2, lower, lower + 2}) {
        hn::Vec<decltype(ints)> even;
        hn::Vec<decltype(ints)> odd;
        hn::LoadInterleaved2(ints, row, even, odd);
        total = hn::Add(total, hn::Add(even, odd));
    }
    return hn::ConvertTo(floats, total);
}

template <class Floats>
HWY_INLINE void orient_at(Floats floats, int i, const TensorRow& upper, const TensorRow& lower,
                          const WindowLimits& limits, std::int8_t* cosines, std::int8_t* sines) {
    const hn::Rebind<std::int8_t, Floats> bytes;
    const auto falling = window_sums(floats, upper.falling + 2 * i, lower.falling + 2 * i);
    const auto rising = window_sums(floats, upper.rising + 2 * i, lower.rising + 2 * i);
    const auto mixed = window_sums(floats, upper.mixed + 2 * i, lower.mixed + 2 * i);
    const auto across = hn::Add(mixed, mixed);
    const auto aslant = hn::Sub(falling, rising);
    const auto oriented = hn::Sqrt(hn::Add(hn::Mul(across, across), hn::Mul(aslant, aslant)));
    const auto energy =
        hn::Max(hn::Sub(hn::Add(falling, rising), hn::Set(floats, limits.noise_energy)), oriented);
    const auto scale = hn::Div(hn::Set(floats, 127), hn::Max(energy, hn::Set(floats, 1)));
    const auto cosine = hn::NearestInt(hn::Mul(across, scale));
    const auto sine = hn::NearestInt(hn::Mul(aslant, scale));
    const auto keep =
        hn::RebindMask(hn::Rebind<std::int32_t, Floats>(),
                       hn::Ge(oriented, hn::Max(hn::Set(floats, limits.min_oriented_energy),
                                                hn::Mul(energy, hn::Set(floats, limits.min_coherence)))));
    hn::StoreU(hn::DemoteTo(bytes, hn::IfThenElseZero(keep, cosine)), bytes, cosines + i);
    hn::StoreU(hn::DemoteTo(bytes, hn::IfThenElseZero(keep, sine)), bytes, sines + i);
}

void orient_windows(const TensorRow& upper, const TensorRow& lower, int count, const WindowLimits& limits,
                    std::int8_t* cosines, std::int8_t* sines) {
    const hn::ScalableTag<float> floats;
    const int lanes = static_cast<int>(hn::Lanes(floats));
    if (count >= lanes)
        for (int i = 0; i < count; i += lanes)
            orient_at(floats, std::min(i, count - lanes), upper, lower, limits, cosines, sines);
    else
        for (int i = 0; i < count; ++i)
            orient_at(hn::CappedTag<float, 1>(), i, upper, lower, limits, cosines, sines);
}

} // namespace guardbar::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

GUARDBAR_KERNEL(measure_and_halve)
GUARDBAR_KERNEL(orient_windows)

#if HWY_ONCE
namespace guardbar::simd {

void measure_and_halve(const Plane& plane, int top, const TensorRow& sums, std::uint8_t* halved) {
    GUARDBAR_BEST(measure_and_halve)(plane, top, sums, halved);
}

void orient_windows(const TensorRow& upper, const TensorRow& lower, int count, const WindowLimits& limits,
                    std::int8_t* cosines, std::int8_t* sines) {
    GUARDBAR_BEST(orient_windows)(upper, lower, count, limits, cosines, sines);
}

} // namespace guardbar::simd
#endif
