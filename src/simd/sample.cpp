#include "simd/sample.hpp"

#include <algorithm>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "simd/sample.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace guardbar::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

template <class Floats>
HWY_INLINE auto bilinear(Floats floats, const Plane& plane, hn::Vec<Floats> x, hn::Vec<Floats> y) {
    const hn::Rebind<std::int32_t, Floats> ints;
    x = hn::Min(hn::Max(x, hn::Zero(floats)), hn::Set(floats, static_cast<float>(plane.width - 1)));
    y = hn::Min(hn::Max(y, hn::Zero(floats)), hn::Set(floats, static_cast<float>(plane.height - 1)));
    const auto column = hn::Min(hn::ConvertTo(ints, x), hn::Set(ints, plane.width - 2));
    const auto row = hn::Min(hn::ConvertTo(ints, y), hn::Set(ints, plane.height - 2));
    const auto offset = hn::Add(hn::Mul(row, hn::Set(ints, static_cast<std::int32_t>(plane.stride))), column);
    // Four bytes are fetched for two. The upper pair are the first two and the lower pair the last two,
    // so that no fetch leaves the plane.
    const auto* base = reinterpret_cast<const std::int32_t*>(plane.data);
    const auto upper = hn::GatherOffset(ints, base, offset);
    const auto lower = hn::GatherOffset(
        ints, base, hn::Add(offset, hn::Set(ints, static_cast<std::int32_t>(plane.stride - 2))));
    const auto byte = hn::Set(ints, 0xFF);
    const auto a = hn::ConvertTo(floats, hn::And(upper, byte));
    const auto b = hn::ConvertTo(floats, hn::And(hn::ShiftRight<8>(upper), byte));
    const auto c = hn::ConvertTo(floats, hn::And(hn::ShiftRight<16>(lower), byte));
    const auto d = hn::ConvertTo(floats, hn::And(hn::ShiftRight<24>(lower), byte));
    const auto across = hn::Sub(x, hn::ConvertTo(floats, column));
    const auto top = hn::MulAdd(hn::Sub(b, a), across, a);
    const auto bottom = hn::MulAdd(hn::Sub(d, c), across, c);
    return hn::MulAdd(hn::Sub(bottom, top), hn::Sub(y, hn::ConvertTo(floats, row)), top);
}

template <class Floats>
HWY_INLINE void sample_at(Floats floats, int first, const Plane& plane, const SampleGrid& grid,
                          float* means) {
    const auto index = hn::Iota(floats, static_cast<float>(first));
    const auto x = hn::MulAdd(index, hn::Set(floats, grid.step.x), hn::Set(floats, grid.origin.x));
    const auto y = hn::MulAdd(index, hn::Set(floats, grid.step.y), hn::Set(floats, grid.origin.y));
    const auto dx = hn::MulAdd(index, hn::Set(floats, grid.fan.x), hn::Set(floats, grid.row_step.x));
    const auto dy = hn::MulAdd(index, hn::Set(floats, grid.fan.y), hn::Set(floats, grid.row_step.y));
    auto sum = hn::Zero(floats);
    for (int row = 0; row < grid.rows; ++row) {
        const auto away = hn::Set(floats, static_cast<float>(2 * row - grid.rows + 1) / 2);
        sum = hn::Add(sum, bilinear(floats, plane, hn::MulAdd(away, dx, x), hn::MulAdd(away, dy, y)));
    }
    hn::StoreU(hn::Mul(sum, hn::Set(floats, 1 / static_cast<float>(grid.rows))), floats, means + first);
}

void sample_mean(const Plane& plane, const SampleGrid& grid, float* means, int count) {
    const hn::ScalableTag<float> floats;
    const int lanes = static_cast<int>(hn::Lanes(floats));
    if (count >= lanes)
        for (int i = 0; i < count; i += lanes)
            sample_at(floats, std::min(i, count - lanes), plane, grid, means);
    else
        for (int i = 0; i < count; ++i)
            sample_at(hn::CappedTag<float, 1>(), i, plane, grid, means);
}

} // namespace guardbar::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace guardbar::simd {

HWY_EXPORT(sample_mean);

void sample_mean(const Plane& plane, const SampleGrid& grid, std::span<float> means) {
    HWY_DYNAMIC_DISPATCH(sample_mean)(plane, grid, means.data(), static_cast<int>(means.size()));
}

} // namespace guardbar::simd
#endif
