#pragma once

#include "reader/linear/fit/rounding.hpp"

#include <algorithm>
#include <array>

namespace guardbar::fit {

/// A smooth curve: a quadratic B-spline of equal segments, from 0 to `length`.
struct Spline {
    static constexpr int max_segments = 24;

    /// The three control points from `first` that make the value at a place, and their weights.
    struct Blend {
        int first;
        std::array<float, 3> weights;
    };

    Spline() = default;
    Spline(float length, int segment_count)
        : segments(std::clamp(segment_count, 1, max_segments)),
          density(static_cast<float>(segments) / length) {}

    int size() const { return segments + 2; }

    /// Where a control point has its greatest weight.
    float place_of(int point) const { return (static_cast<float>(point) - 0.5F) / density; }

    /// The outer segments go on past the ends.
    Blend blend(float x) const {
        const int segment = std::clamp(static_cast<int>(x * density), 0, segments - 1);
        const float t = x * density - static_cast<float>(segment);
        return {segment, {(1 - t) * (1 - t) / 2, 0.5F + t * (1 - t), t * t / 2}};
    }

    float operator()(float x) const {
        const auto [first, weights] = blend(x);
        return weights[0] * points[first] + weights[1] * points[first + 1] + weights[2] * points[first + 2];
    }

    /// The values at the centres of the first `count` unit cells.
    void sample(float* values, int count) const {
        for (int segment = 0, i = 0; segment < segments; ++segment) {
            const float level = (points[segment] + points[segment + 1]) / 2;
            const float slope = points[segment + 1] - points[segment];
            const float bend = (points[segment] + points[segment + 2]) / 2 - points[segment + 1];
            const float offset = 0.5F * density - static_cast<float>(segment);
            const float rate = density;
            const int next = rounded(static_cast<float>(segment + 1) / density);
            for (const int end = segment + 1 < segments ? std::min(next, count) : count; i < end; ++i) {
                const float t = static_cast<float>(i) * rate + offset;
                values[i] = level + t * (slope + t * bend);
            }
        }
    }

    int segments = 1;
    float density = 1; ///< Segments per unit.
    std::array<float, max_segments + 2> points{};
};

} // namespace guardbar::fit
