#pragma once

#include "reader/simd/plane.hpp"
#include "support/patterns.hpp"

#include <guardbar/scan.hpp>

#include <algorithm>
#include <cmath>
#include <set>

namespace guardbar::test {

/// Where a pattern is drawn, in pixels.
struct Place {
    float left = 0;
    int top = 0;
    float module = 3;
    int height = 60;
};

/// A grey picture, at first white, for the tests that do without OpenCV.
struct Canvas {
    int width = 0;
    int height = 0;
    std::vector<std::uint8_t> pixels = std::vector<std::uint8_t>(width * height, 255);

    std::uint8_t& at(int x, int y) { return pixels[y * width + x]; }
    std::uint8_t at(int x, int y) const { return pixels[y * width + x]; }
    ImageView view() const { return {pixels.data(), width, height}; }
    Plane plane() const { return {pixels.data(), width, height, width}; }

    /// Each edge goes to the nearest pixel, as in a program that does not smooth. Returns the bars' corners.
    Corners draw(std::string_view pattern, const Place& place) {
        const auto edge = [&](std::size_t run) {
            return std::round(place.left +
                              place.module * static_cast<float>(modules_in(pattern.substr(0, run))));
        };
        for (std::size_t bar = 0; bar < pattern.size(); bar += 2) {
            const int from = std::clamp(static_cast<int>(edge(bar)), 0, width);
            const int to = std::clamp(static_cast<int>(edge(bar + 1)), 0, width);
            for (int y = place.top; y < place.top + place.height; ++y)
                std::fill_n(pixels.begin() + y * width + from, to - from, 0);
        }
        const auto top = static_cast<float>(place.top);
        const auto bottom = static_cast<float>(place.top + place.height);
        const float right = edge(pattern.size());
        return {{{edge(0), top}, {right, top}, {right, bottom}, {edge(0), bottom}}};
    }
};

/// A symbol with `margin` modules of paper on every side.
inline Canvas label_of(std::string_view pattern, float module = 3, float margin = 12, int bar_height = 60) {
    const auto paper = static_cast<int>(std::lround(margin * module));
    const auto length = static_cast<int>(std::lround(module * static_cast<float>(modules_in(pattern))));
    Canvas canvas{length + 2 * paper, bar_height + 2 * paper};
    canvas.draw(pattern, {static_cast<float>(paper), paper, module, bar_height});
    return canvas;
}

/// By a right angle, clockwise.
inline Canvas turned(const Canvas& picture) {
    Canvas result{picture.height, picture.width};
    for (int y = 0; y < picture.height; ++y)
        for (int x = 0; x < picture.width; ++x)
            result.at(picture.height - 1 - y, x) = picture.at(x, y);
    return result;
}

inline Canvas mirrored(Canvas picture) {
    for (auto row = picture.pixels.begin(); row != picture.pixels.end(); row += picture.width)
        std::reverse(row, row + picture.width);
    return picture;
}

/// The picture itself, and the seven others that right angles and a mirror make of it.
inline std::vector<Canvas> every_orientation(Canvas picture) {
    std::vector<Canvas> all;
    for (int turns = 0; turns < 4; ++turns, picture = turned(picture))
        all.insert(all.end(), {picture, mirrored(picture)});
    return all;
}

/// Along the rows, by a Gaussian of `sigma` pixels in linear light.
inline Canvas blurred(const Canvas& picture, float sigma) {
    const int reach = static_cast<int>(std::ceil(3 * sigma));
    Canvas result = picture;
    for (int y = 0; y < picture.height; ++y)
        for (int x = 0; x < picture.width; ++x) {
            float light = 0;
            float weights = 0;
            for (int away = -reach; away <= reach; ++away) {
                const float weight = std::exp(-static_cast<float>(away * away) / (2 * sigma * sigma));
                const float grey = picture.at(std::clamp(x + away, 0, picture.width - 1), y);
                light += weight * grey * grey;
                weights += weight;
            }
            result.at(x, y) = static_cast<std::uint8_t>(std::lround(std::sqrt(light / weights)));
        }
    return result;
}

using Texts = std::multiset<std::string>;

inline Texts texts_in(const ImageView& picture, const ScanOptions& options = {}) {
    Texts texts;
    for (const Barcode& barcode : scan(picture, options))
        texts.insert(barcode.text);
    return texts;
}

inline Texts texts_in(const Canvas& picture, const ScanOptions& options = {}) {
    return texts_in(picture.view(), options);
}

} // namespace guardbar::test
