#pragma once

#include "reader/simd/plane.hpp"

#include <guardbar/barcode.hpp>

#include <array>
#include <span>

namespace guardbar::simd {

/// Parallel rows of sample points, in a plane's pixels with (0, 0) at the centre of the first.
/// Point i of row r is `origin + i * step + (r - (rows - 1) / 2) * (row_step + i * fan)`.
struct SampleGrid {
    Point origin;
    Point step;
    Point row_step;
    Point fan;
    int rows = 1;
};

/// The mean over the rows of the bilinear grey level at each point. Points outside the plane take the
/// nearest pixel. The plane is at least 2 x 2 pixels and under 2 GiB.
void sample_mean(const Plane& plane, const SampleGrid& grid, std::span<float> means);

/// Its point i is at origin + i * step + i * i * bend, in the same coordinates as a grid's.
struct Arc {
    Point origin;
    Point step;
    Point bend;
};

inline constexpr int max_arc_points = 64;
using ArcValues = std::array<float, max_arc_points>;

/// `offset` plus `gain` times the grey at each of the first so many points.
void sample_arc(const Plane& plane, const Arc& arc, float offset, float gain, int count, ArcValues& values);

} // namespace guardbar::simd
