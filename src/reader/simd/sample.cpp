#include "reader/simd/sample.hpp"

#include "reader/simd/kernel.hpp"

#include <algorithm>
#include <array>
#include <cstring>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "reader/simd/sample.cpp"
#include <hwy/foreach_target.h>

#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace guardbar::simd::HWY_NAMESPACE {
namespace hn = hwy::HWY_NAMESPACE;

// Points are taken a block at a time, in three loops. The middle one is scalar, as gather instructions are
// slower than plain loads on many processors.
constexpr int block_points = max_arc_points;

struct Block {
    HWY_ALIGN std::array<std::int32_t, block_points> pixels; ///< First an offset, then the four pixels there.
    HWY_ALIGN std::array<float, block_points> across;
    HWY_ALIGN std::array<float, block_points> down;
    HWY_ALIGN std::array<float, block_points> sums;
};

HWY_INLINE void place_points(const Plane& plane, const Arc& arc, int count, Block& block) {
    const auto [origin, step, bend] = arc;
    const hn::CappedTag<float, block_points> floats;
    const hn::Rebind<std::int32_t, decltype(floats)> ints;
    const auto within = [&](auto value, int size) HWY_ATTR {
        return hn::Min(hn::Max(value, hn::Zero(floats)), hn::Set(floats, static_cast<float>(size - 1)));
    };
    auto index = hn::Iota(floats, 0);
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(floats))) {
        const auto x =
            within(hn::MulAdd(index, hn::MulAdd(index, hn::Set(floats, bend.x), hn::Set(floats, step.x)),
                              hn::Set(floats, origin.x)),
                   plane.width);
        const auto y =
            within(hn::MulAdd(index, hn::MulAdd(index, hn::Set(floats, bend.y), hn::Set(floats, step.y)),
                              hn::Set(floats, origin.y)),
                   plane.height);
        // The outer limit holds even for a point that is not a number.
        const auto column =
            hn::Max(hn::Min(hn::ConvertTo(ints, x), hn::Set(ints, plane.width - 2)), hn::Zero(ints));
        const auto row =
            hn::Max(hn::Min(hn::ConvertTo(ints, y), hn::Set(ints, plane.height - 2)), hn::Zero(ints));
        hn::Store(hn::Add(hn::Mul(row, hn::Set(ints, static_cast<std::int32_t>(plane.stride))), column), ints,
                  &block.pixels[i]);
        hn::Store(hn::Sub(x, hn::ConvertTo(floats, column)), floats, &block.across[i]);
        hn::Store(hn::Sub(y, hn::ConvertTo(floats, row)), floats, &block.down[i]);
        index = hn::Add(index, hn::Set(floats, static_cast<float>(hn::Lanes(floats))));
    }
}

HWY_INLINE void fetch_pixels(const Plane& plane, int count, Block& block) {
    const std::uint8_t* upper = plane.data;
    const std::uint8_t* lower = plane.row(1);
    for (int i = 0; i < count; ++i) {
        std::array<std::uint16_t, 2> pairs{};
        std::memcpy(pairs.data(), upper + block.pixels[i], 2);
        std::memcpy(&pairs[1], lower + block.pixels[i], 2);
        block.pixels[i] = static_cast<std::int32_t>(pairs[0] | static_cast<std::uint32_t>(pairs[1]) << 16);
    }
}

HWY_INLINE void add_bilinear(float weight, int count, Block& block) {
    const hn::CappedTag<float, block_points> floats;
    const hn::Rebind<std::int32_t, decltype(floats)> ints;
    for (int i = 0; i < count; i += static_cast<int>(hn::Lanes(floats))) {
        const auto pixels = hn::Load(ints, &block.pixels[i]);
        const auto byte = hn::Set(ints, 0xFF);
        const auto a = hn::ConvertTo(floats, hn::And(pixels, byte));
        const auto b = hn::ConvertTo(floats, hn::And(hn::ShiftRight<8>(pixels), byte));
        const auto c = hn::ConvertTo(floats, hn::And(hn::ShiftRight<16>(pixels), byte));
        const auto d = hn::ConvertTo(floats, hn::And(hn::ShiftRight<24>(pixels), byte));
        const auto across = hn::Load(floats, &block.across[i]);
        const auto top = hn::MulAdd(hn::Sub(b, a), across, a);
        const auto bottom = hn::MulAdd(hn::Sub(d, c), across, c);
        const auto grey = hn::MulAdd(hn::Sub(bottom, top), hn::Load(floats, &block.down[i]), top);
        hn::Store(hn::MulAdd(grey, hn::Set(floats, weight), hn::Load(floats, &block.sums[i])), floats,
                  &block.sums[i]);
    }
}

HWY_INLINE Point moved(Point from, Point step, float steps) {
    return {from.x + step.x * steps, from.y + step.y * steps};
}

void sample_mean(const Plane& plane, const SampleGrid& grid, float* means, int count) {
    Block block;
    for (int first = 0; first < count; first += block_points) {
        const int size = std::min(block_points, count - first);
        block.sums.fill(0);
        for (int row = 0; row < grid.rows; ++row) {
            const float away = static_cast<float>(2 * row - grid.rows + 1) / 2;
            const Point step = moved(grid.step, grid.fan, away);
            place_points(
                plane,
                {moved(moved(grid.origin, grid.row_step, away), step, static_cast<float>(first)), step}, size,
                block);
            fetch_pixels(plane, size, block);
            add_bilinear(1 / static_cast<float>(grid.rows), size, block);
        }
        std::copy_n(block.sums.begin(), size, means + first);
    }
}

void sample_arc(const Plane& plane, const Arc& arc, float offset, float gain, float* values, int count) {
    Block block;
    block.sums.fill(offset);
    place_points(plane, arc, count, block);
    fetch_pixels(plane, count, block);
    add_bilinear(gain, count, block);
    std::memcpy(values, block.sums.data(), sizeof block.sums);
}

} // namespace guardbar::simd::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

GUARDBAR_KERNEL(sample_mean)
GUARDBAR_KERNEL(sample_arc)

#if HWY_ONCE
namespace guardbar::simd {

void sample_mean(const Plane& plane, const SampleGrid& grid, std::span<float> means) {
    GUARDBAR_BEST(sample_mean)(plane, grid, means.data(), static_cast<int>(means.size()));
}

void sample_arc(const Plane& plane, const Arc& arc, float offset, float gain, int count, ArcValues& values) {
    GUARDBAR_BEST(sample_arc)(plane, arc, offset, gain, values.data(), count);
}

} // namespace guardbar::simd
#endif
