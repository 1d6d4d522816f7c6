#pragma once

#include "reader/image/patch.hpp"
#include "reader/simd/sample.hpp"

#include <algorithm>

namespace guardbar::matrix {

/// One level of a pyramid, as the ink of a symbol: from 0 for its lightest paper to 255, whichever colour
/// that is.
class Ink {
public:
    Ink(const Pyramid& pyramid, int level, bool inverted)
        : plane_(pyramid.plane(level)),
          shrink_(1 / static_cast<float>(1 << level)), last_{static_cast<float>(plane_.width - 1),
                                                             static_cast<float>(plane_.height - 1)},
          white_(inverted ? 0 : 255), sign_(inverted ? 1 : -1) {}

    /// What is beyond the picture, which stands in for a quiet zone.
    static constexpr float outside = -1;

    /// Between the pixels, at a point of the full picture.
    float at(Point point) const {
        float x = point.x * shrink_ - 0.5F;
        float y = point.y * shrink_ - 0.5F;
        if (!holds({x, y})) {
            if (!(x >= -0.5F && y >= -0.5F && x <= last_.x + 0.5F && y <= last_.y + 0.5F))
                return beyond_;
            x = std::clamp(x, 0.0F, last_.x - 0.01F);
            y = std::clamp(y, 0.0F, last_.y - 0.01F);
        }
        const int left = static_cast<int>(x);
        const int top = static_cast<int>(y);
        const auto across = [&](const std::uint8_t* pixel) {
            return static_cast<float>(pixel[0]) +
                   (x - static_cast<float>(left)) * static_cast<float>(pixel[1] - pixel[0]);
        };
        const float upper = across(plane_.row(top) + left);
        return white_ +
               sign_ * (upper + (y - static_cast<float>(top)) * (across(plane_.row(top + 1) + left) - upper));
    }

    /// The same at the first points of an arc, of which there may be simd::max_arc_points.
    simd::ArcValues along(const simd::Arc& arc, int count) const {
        simd::ArcValues values;
        const auto last = static_cast<float>(count - 1);
        const simd::Arc own{arc.origin * shrink_ - Point{0.5F, 0.5F}, arc.step * shrink_, arc.bend * shrink_};
        // An arc lies within the triangle of its ends and the crossing of their tangents.
        if (holds(own.origin) && holds(own.origin + own.step * (last / 2)) &&
            holds(own.origin + (own.step + own.bend * last) * last))
            simd::sample_arc(plane_, own, white_, sign_, count, values);
        else
            for (int i = 0; i < count; ++i)
                values[i] =
                    at(arc.origin + (arc.step + arc.bend * static_cast<float>(i)) * static_cast<float>(i));
        return values;
    }

    /// With this much ink beyond the picture.
    Ink surrounded_by(float paper) const {
        Ink other = *this;
        other.beyond_ = paper;
        return other;
    }

    /// In those of the full picture.
    float pixel() const { return 1 / shrink_; }

private:
    bool holds(Point place) const {
        return place.x >= 0 && place.y >= 0 && place.x < last_.x && place.y < last_.y;
    }

    Plane plane_;
    float shrink_;
    Point last_;
    float white_;
    float sign_;
    float beyond_ = outside;
};

/// From the level that shows modules of this size clearly, and with the least noise.
inline Ink ink_for(const Pyramid& pyramid, float module_px, bool inverted) {
    constexpr float min_module_px = 2.4F;
    return {pyramid, level_for(pyramid, module_px, min_module_px), inverted};
}

/// The least width of a module, which is one sample of the view.
inline float module_px_of(const View& modules) {
    return std::abs(cross(modules.right, modules.down)) /
           std::max(length(modules.right), length(modules.down));
}

/// Gives the samples that lay outside the picture the least ink of the others.
inline void fill_outside(std::span<float> samples) {
    if (std::ranges::find(samples, Ink::outside) == samples.end())
        return;
    float paper = 255;
    for (const float ink : samples)
        paper = ink == Ink::outside ? paper : std::min(paper, ink);
    std::ranges::replace(samples, Ink::outside, paper);
}

} // namespace guardbar::matrix
