#include "reader/simd/dense.hpp"

#include "reader/simd/kernel.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reader/simd/dense.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace guardbar::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Each factor is for the values `stride` further on than the last.
void weigh_rows(const float* in, std::ptrdiff_t stride, const float* taps, int tap_count, float* out,
                int count) {
    const hn::CappedTag<float, dense_padding> floats;
    const int lanes = static_cast<int>(hn::Lanes(floats));
    int i = 0;
    // Four sums at once hide the latency of each.
    for (; i + 3 * lanes < count; i += 4 * lanes) {
        auto a = hn::Zero(floats);
        auto b = a;
        auto c = a;
        auto d = a;
        for (int t = 0; t < tap_count; ++t) {
            const auto tap = hn::Set(floats, taps[t]);
            a = hn::MulAdd(tap, hn::LoadU(floats, in + i + t * stride), a);
            b = hn::MulAdd(tap, hn::LoadU(floats, in + i + t * stride + lanes), b);
            c = hn::MulAdd(tap, hn::LoadU(floats, in + i + t * stride + 2 * lanes), c);
            d = hn::MulAdd(tap, hn::LoadU(floats, in + i + t * stride + 3 * lanes), d);
        }
        hn::StoreU(a, floats, out + i);
        hn::StoreU(b, floats, out + i + lanes);
        hn::StoreU(c, floats, out + i + 2 * lanes);
        hn::StoreU(d, floats, out + i + 3 * lanes);
    }
    for (; i < count; i += lanes) {
        auto sum = hn::Zero(floats);
        for (int t = 0; t < tap_count; ++t)
            sum = hn::MulAdd(hn::Set(floats, taps[t]), hn::LoadU(floats, in + i + t * stride), sum);
        hn::StoreU(sum, floats, out + i);
    }
}

void dot_each(const Stretch& one, const Stretch* others, int count, float* products) {
    const hn::CappedTag<float, dense_padding> floats;
    const int lanes = static_cast<int>(hn::Lanes(floats));
    for (int k = 0; k < count; ++k) {
        const int end = std::min(one.end, others[k].end);
        int i = std::max(one.begin, others[k].begin);
        products[k] = 0;
        if (i >= end)
            continue;
        auto sum = hn::Zero(floats);
        for (; i + lanes < end; i += lanes)
            sum = hn::MulAdd(hn::LoadU(floats, one.values + i), hn::LoadU(floats, others[k].values + i), sum);
        const auto last = hn::Mul(hn::LoadU(floats, one.values + i), hn::LoadU(floats, others[k].values + i));
        sum = hn::Add(sum, hn::IfThenElseZero(hn::FirstN(floats, end - i), last));
        products[k] = hn::GetLane(hn::SumOfLanes(floats, sum));
    }
}

void ranges_of_blocks(const float* grey, int count, GreyRange* ranges) {
    const hn::CappedTag<float, 8> floats;
    int start = 0;
    for (; start + range_block_samples <= count; start += range_block_samples, ++ranges) {
        auto low = hn::Set(floats, ranges->low);
        auto high = hn::Set(floats, ranges->high);
        for (std::size_t i = 0; i < range_block_samples; i += hn::Lanes(floats)) {
            low = hn::Min(low, hn::LoadU(floats, grey + start + i));
            high = hn::Max(high, hn::LoadU(floats, grey + start + i));
        }
        *ranges = {hn::GetLane(hn::MinOfLanes(floats, low)), hn::GetLane(hn::MaxOfLanes(floats, high))};
    }
    for (; start < count; ++start)
        *ranges = {std::min(ranges->low, grey[start]), std::max(ranges->high, grey[start])};
}

void interpolate(const Curve& curve, const float* positions, int count, float* out) {
    const hn::CappedTag<float, dense_padding> floats;
    const hn::Rebind<std::int32_t, decltype(floats)> ints;
    const auto last_index = hn::Set(ints, static_cast<std::int32_t>(curve.last_position));
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(floats))) {
        const auto x = hn::Clamp(hn::Add(hn::LoadU(floats, positions + i), hn::Set(floats, curve.shift)),
                                 hn::Zero(floats), hn::Set(floats, curve.last_position));
        // The limits hold even for a position that is not a number.
        const auto index = hn::Clamp(hn::ConvertTo(ints, x), hn::Zero(ints), last_index);
        const auto low = hn::GatherIndex(floats, curve.values, index);
        const auto rise = hn::Sub(hn::GatherIndex(floats, curve.values + 1, index), low);
        hn::StoreU(hn::Mul(hn::MulAdd(hn::Sub(x, hn::ConvertTo(floats, index)), rise, low),
                           hn::Set(floats, curve.factor)),
                   floats, out + i);
    }
}

} // namespace guardbar::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

GUARDBAR_KERNEL(weigh_rows)
GUARDBAR_KERNEL(dot_each)
GUARDBAR_KERNEL(ranges_of_blocks)
GUARDBAR_KERNEL(interpolate)

#if HWY_ONCE
namespace guardbar::simd {

void correlate(const float* in, std::span<const float> taps, float* out, int count) {
    GUARDBAR_BEST(weigh_rows)(in, 1, taps.data(), static_cast<int>(taps.size()), out, count);
}

void combine(const float* rows, int stride, std::span<const float> factors, float* out, int count) {
    GUARDBAR_BEST(weigh_rows)(rows, stride, factors.data(), static_cast<int>(factors.size()), out, count);
}

void dot_each(const Stretch& one, std::span<const Stretch> others, float* products) {
    GUARDBAR_BEST(dot_each)(one, others.data(), static_cast<int>(others.size()), products);
}

void ranges_of_blocks(std::span<const float> grey, GreyRange* ranges) {
    GUARDBAR_BEST(ranges_of_blocks)(grey.data(), static_cast<int>(grey.size()), ranges);
}

void interpolate(const Curve& curve, std::span<const float> positions, float* out) {
    GUARDBAR_BEST(interpolate)(curve, positions.data(), static_cast<int>(positions.size()), out);
}

} // namespace guardbar::simd
#endif
