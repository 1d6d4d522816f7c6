#include "locate/pyramid.hpp"

#include "simd/tensor.hpp"

#include <algorithm>
#include <array>

namespace guardbar::locate {
namespace {

// The shortest symbol, UPC-E, still has a pixel a module.
constexpr int min_level_length_px = 48;
// Root mean square of a diagonal difference, in grey levels. Smooth shading and JPEG blocks stay under it.
constexpr float min_gradient = 3;
// 1 is perfect stripes. Text scores about 0.3, and bars under noise or creases 0.7 or more.
constexpr float min_coherence = 0.68F;
// Two diagonals at 16 columns of 8 row pairs.
constexpr float differences_per_window = 2 * 16 * 8;

Orientations orient_and_halve(const Plane& plane, std::uint8_t* halved) {
    const int tile_rows = (plane.height / 2 * 2 + simd::tile_px - 1) / simd::tile_px;
    Orientations field{.columns = plane.width / simd::tile_px + 1, .rows = tile_rows + 1};
    field.cosines.resize(field.columns * field.rows);
    field.sines.resize(field.cosines.size());
    const int entries = plane.width / 4;
    std::vector<std::int32_t> sums(6 * entries);
    std::array<simd::TensorRow, 2> rows{};
    for (int i = 0; i < 2; ++i)
        rows[i] = {&sums[3 * i * entries], &sums[(3 * i + 1) * entries], &sums[(3 * i + 2) * entries]};
    for (int y = 0; y < tile_rows; ++y) {
        simd::measure_and_halve(plane, y * simd::tile_px, rows[y % 2],
                                halved +
                                    static_cast<std::ptrdiff_t>(y) * simd::tile_px / 2 * (plane.width / 2));
        if (y > 0)
            simd::orient_windows(rows[0], rows[1], field.columns - 2,
                                 differences_per_window * min_gradient * min_gradient, min_coherence,
                                 &field.cosines[y * field.columns + 1], &field.sines[y * field.columns + 1]);
    }
    return field;
}

} // namespace

Pyramid::Pyramid(const Plane& full)
    : pixels_(new std::uint8_t[static_cast<std::size_t>(full.width) * full.height / 3 + 1]), planes_{full} {
    std::uint8_t* next = pixels_.get();
    for (Plane plane = full; std::min(plane.width, plane.height) >= 2 * simd::tile_px &&
                             std::max(plane.width, plane.height) >= min_level_length_px;) {
        orientations_.push_back(orient_and_halve(plane, next));
        plane = {next, plane.width / 2, plane.height / 2, plane.width / 2};
        planes_.push_back(plane);
        next += plane.stride * plane.height;
    }
}

} // namespace guardbar::locate
