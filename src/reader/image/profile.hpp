#pragma once

#include "reader/image/geometry.hpp"
#include "reader/image/pyramid.hpp"

#include <span>
#include <vector>

namespace guardbar {

/// A straight cut across bars, in the pixels of the full picture.
struct Cut {
    Point from;
    Point to;
    Point bars_at_from; ///< The unit direction of the bars, which perspective turns along the cut.
    Point bars_at_to;

    Point bars_at(Point point) const {
        return unit(bars_at_from +
                    (bars_at_to - bars_at_from) * (dot(point - from, to - from) / dot(to - from, to - from)));
    }
};

/// Grey levels along a line. Sample i covers positions i to i + 1.
struct Profile {
    std::vector<float> grey;
    Point origin; ///< Where position 0 is in the full picture.
    Point step;
    bool starts_at_border = false;
    bool ends_at_border = false;

    Point at(float position) const { return origin + step * position; }
    float position_of(Point point) const { return dot(point - origin, step) / dot(step, step); }
};

struct Sampling {
    int level = 0;         ///< Of the pyramid.
    int per_pixel = 1;     ///< Samples for each column or row of that level that the cut crosses.
    int rows = 1;          ///< Parallel lines to average.
    float row_spacing = 1; ///< Between them, in the pixels of that level.

    /// The pixels of the full picture that the lines cover along the bars.
    float band() const {
        return (static_cast<float>(rows - 1) * row_spacing + 1) * static_cast<float>(1 << level);
    }
};

/// The shares of the way along the cut at which it enters and leaves the picture.
std::pair<float, float> part_in_picture(const Plane& full, const Cut& cut);

/// The part of the cut that lies in the picture; it may be empty. `profile` lends its memory.
void sample_profile(const Pyramid& pyramid, const Cut& cut, const Sampling& sampling, Profile& profile);

/// Evenly spaced samples from end to end, repeating the border where the cut leaves the picture.
void sample_evenly(const Pyramid& pyramid, const Cut& cut, const Sampling& sampling, std::span<float> grey);

/// The coarsest level at which something of this size in the full picture still spans `wanted` pixels.
int level_for(const Pyramid& pyramid, float size, float wanted);

} // namespace guardbar
