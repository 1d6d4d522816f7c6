#include "input/images/colour.hpp"

#include "reader/image/colour_difference.hpp"
#include "reader/simd/luma.hpp"

#include <algorithm>

namespace guardbar {
namespace {

constexpr int blend_steps = 16;

/// Two neighbouring samples, and how many steps a place lies from the first to the second.
struct Blend {
    int first;
    int second;
    int steps;
};

Blend blend_at(int index, int count, int source_count) {
    const auto place = static_cast<int>(
        std::clamp((index + 0.5) * source_count / count - 0.5, 0.0, source_count - 1.0) * blend_steps);
    return {place / blend_steps, std::min(place / blend_steps + 1, source_count - 1), place % blend_steps};
}

} // namespace

Raster bgr_to_grey(const Raster& bgr) {
    Raster grey(bgr.size());
    for (int y = 0; y < bgr.rows; ++y)
        simd::to_luma(bgr.row(y), bgr.channels, simd::bgr_luma_weights, bgr.cols, grey.row(y));
    return grey;
}

Raster grey_to_bgr(const Raster& grey) {
    Raster bgr(grey.size(), 3);
    for (int y = 0; y < grey.rows; ++y)
        for (int x = 0; x < grey.cols; ++x)
            std::fill_n(bgr.row(y) + 3 * x, 3, grey.row(y)[x]);
    return bgr;
}

void swap_red_and_blue(const Raster& pixels) {
    for (int y = 0; y < pixels.rows; ++y)
        simd::swap_red_and_blue(pixels.row(y), pixels.channels, pixels.cols);
}

std::vector<Raster> chroma_planes(const Raster& bgr) {
    std::vector<Raster> planes;
    for (const int channel : outer_channels)
        fill_colour_difference(bgr.view(), channel, planes.emplace_back(bgr.size()).data);
    return planes;
}

Raster stretched(const Raster& plane, cv::Size size) {
    Raster result(size);
    std::vector<Blend> columns(size.width);
    for (int x = 0; x < size.width; ++x)
        columns[x] = blend_at(x, size.width, plane.cols);
    std::vector<int> line(plane.cols);
    for (int y = 0; y < size.height; ++y) {
        const Blend rows = blend_at(y, size.height, plane.rows);
        std::transform(
            plane.row(rows.first), plane.row(rows.first) + plane.cols, plane.row(rows.second), line.begin(),
            [rows](int upper, int lower) { return upper * (blend_steps - rows.steps) + lower * rows.steps; });
        std::ranges::transform(columns, result.row(y), [values = line.data()](const Blend& blend) {
            return static_cast<std::uint8_t>((values[blend.first] * (blend_steps - blend.steps) +
                                              values[blend.second] * blend.steps +
                                              blend_steps * blend_steps / 2) /
                                             (blend_steps * blend_steps));
        });
    }
    return result;
}

} // namespace guardbar
