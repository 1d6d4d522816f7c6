#pragma once

#include "reader/image/profile.hpp"

namespace guardbar::locate {

/// The way that rows run through a patch: at x, from -1 to 1 along it, they lie `slope * x + bow * (x * x -
/// 1)` lines down.
struct Course {
    float slope = 0;
    float bow = 0;
};

/// How strongly bars show in each place of a patch, as the square of their share of the contrast nearby. The
/// patch is cut into strips along the bars, and into lines across them.
class Activity {
public:
    Activity(const Pyramid& pyramid, const Corners& patch, float modules, int lines);

    /// Found by laying each strip against those before it.
    Course course() const;

    /// For each line, the mean activity along that course.
    void mean_along(const Course& course, std::span<float> means) const;

    /// How much the grey changes along the bars, over how much it does across them. It is 1 for pure noise.
    float noise_share() const { return noise_share_; }

private:
    float x_of(int strip) const {
        return static_cast<float>(2 * strip + 1) / static_cast<float>(strips_) - 1;
    }
    /// Line 0 of a strip. The first and the last line are repeated `lines_` times beyond its ends.
    const float* strip(int index) const {
        return &values_[(3 * index + 1) * static_cast<std::size_t>(lines_)];
    }

    int strips_;
    int lines_;
    std::vector<float> values_;
    std::vector<float> weights_; ///< Of the strips; they add up to 1.
    float noise_share_ = 0;
};

} // namespace guardbar::locate
