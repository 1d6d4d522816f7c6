#pragma once

#include "reader/simd/plane.hpp"

#include <guardbar/barcode.hpp>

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

} // namespace guardbar::simd
