#include "support/drawing.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::test {
namespace {

float pixel_cover(int pixel, float from, float to) {
    return std::min(static_cast<float>(pixel + 1), to) - std::max(static_cast<float>(pixel), from);
}

} // namespace

cv::Mat draw_symbol(const render::Symbol& symbol, float pixels_per_module, float margin) {
    const auto pixels = [&](float modules) { return cvCeil((modules + 2 * margin) * pixels_per_module); };
    cv::Mat light(pixels(symbol.extent.height), pixels(symbol.extent.width), CV_32F, cv::Scalar(1));
    for (const render::Bar& bar : symbol.bars) {
        const float left = (bar.x - symbol.extent.x + margin) * pixels_per_module;
        const float top = (bar.y - symbol.extent.y + margin) * pixels_per_module;
        const float right = left + bar.width * pixels_per_module;
        const float bottom = top + bar.height * pixels_per_module;
        for (int y = std::max(0, cvFloor(top)); y < std::min(light.rows, cvCeil(bottom)); ++y) {
            auto* row = light.ptr<float>(y);
            const float cover = pixel_cover(y, top, bottom);
            for (int x = std::max(0, cvFloor(left)); x < std::min(light.cols, cvCeil(right)); ++x)
                row[x] -= cover * pixel_cover(x, left, right);
        }
    }
    cv::Mat grey;
    light.convertTo(grey, CV_8U, 255);
    return grey;
}

} // namespace guardbar::test
