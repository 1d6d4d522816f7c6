#include "reader/locate/activity.hpp"

#include <algorithm>
#include <array>
#include <numeric>

namespace guardbar::locate {
namespace {

// A strip is wider than any bar or space, and narrow enough that a slanting gap is not smeared.
constexpr float strip_modules = 9;
constexpr int min_strips = 4;
constexpr int max_strips = 64;
// Not a whole number to a module, so that no phase of the narrowest bars is missed.
constexpr int columns_per_strip = 8;
constexpr float min_level_module_px = 1.5F;
// Contrast is judged against the most within so many lines, which reach across a gap to the next row.
constexpr int contrast_block_lines = 8;
// Beyond a shadow's edge bars keep this share of their contrast; what is fainter is the grain of the paper.
constexpr float min_share_of_contrast = 0.35F;
// From one strip to the next rows move by at most so many lines: a slope of 0.3.
constexpr int max_shift_lines = 4;
// How far each strip pulls the pattern that the next is laid against.
constexpr float pattern_gain = 0.35F;

/// Returns the strip's contrast.
float to_shares_of_contrast(std::span<float> swings) {
    const int blocks = (static_cast<int>(swings.size()) - 1) / contrast_block_lines + 1;
    std::vector<float> peaks(blocks + 2);
    for (std::size_t y = 0; y < swings.size(); ++y)
        peaks[y / contrast_block_lines + 1] = std::max(peaks[y / contrast_block_lines + 1], swings[y]);
    const float contrast = std::ranges::max(peaks) + 1;
    for (std::size_t y = 0; y < swings.size(); ++y) {
        const float* around = &peaks[y / contrast_block_lines];
        const float share =
            swings[y] / std::max({around[0], around[1], around[2], min_share_of_contrast * contrast});
        swings[y] = share * share;
    }
    return contrast;
}

} // namespace

Activity::Activity(const Pyramid& pyramid, const Corners& patch, float modules, int lines)
    : strips_(std::clamp(static_cast<int>(modules / strip_modules), min_strips, max_strips)), lines_(lines),
      values_(3 * static_cast<std::size_t>(strips_) * lines) {
    const Sampling sampling{
        .level = level_for(pyramid, length(patch[1] - patch[0]) / modules, min_level_module_px)};
    std::vector<float> grey(lines);
    std::vector<float> previous(lines);
    const auto sample_column = [&](int column) {
        const float share = static_cast<float>(column) / static_cast<float>(strips_ * columns_per_strip);
        previous.swap(grey);
        sample_evenly(pyramid,
                      {patch[0] + (patch[1] - patch[0]) * share, patch[3] + (patch[2] - patch[3]) * share},
                      sampling, grey);
    };
    sample_column(0);
    float across = 1;
    float along = 0;
    for (int index = 0; index < strips_; ++index) {
        float* swings = &values_[(3 * index + 1) * static_cast<std::size_t>(lines)];
        for (int column = 1; column <= columns_per_strip; ++column) {
            sample_column(index * columns_per_strip + column);
            for (int y = 0; y < lines; ++y)
                swings[y] += std::abs(grey[y] - previous[y]);
        }
        for (int y = 1; y < lines; ++y) {
            across += std::abs(grey[y] - previous[y]);
            along += std::abs(grey[y] - grey[y - 1]);
        }
        weights_.push_back(to_shares_of_contrast({swings, static_cast<std::size_t>(lines)}));
        std::fill_n(swings - lines, lines, swings[0]);
        std::fill_n(swings + lines, lines, swings[lines - 1]);
    }
    noise_share_ = along / across;
    const float total = std::reduce(weights_.begin(), weights_.end());
    for (float& weight : weights_)
        weight /= total;
}

Course Activity::course() const {
    std::vector<float> shifts(strips_);
    const int middle = strips_ / 2;
    for (const int outwards : {-1, 1}) {
        std::vector<float> pattern(strip(middle), strip(middle) + lines_);
        for (int index = middle + outwards, shift = 0; index >= 0 && index < strips_; index += outwards) {
            const auto distance = [&](int lines) {
                return std::transform_reduce(pattern.begin(), pattern.end(), strip(index) + lines, 0.0F,
                                             std::plus(), [](float a, float b) { return (a - b) * (a - b); });
            };
            float least = distance(shift);
            const int last = std::min(shift + max_shift_lines, lines_);
            for (int lines = std::max(shift - max_shift_lines, -lines_); lines <= last; ++lines)
                if (const float here = distance(lines); here < least)
                    std::tie(least, shift) = std::tuple(here, lines);
            shifts[index] = static_cast<float>(shift);
            for (int y = 0; y < lines_; ++y)
                pattern[y] += pattern_gain * (strip(index)[y + shift] - pattern[y]);
        }
    }
    // Least squares, in terms that are orthogonal over the strips.
    const float mean_square = (1 - 1 / static_cast<float>(strips_ * strips_)) / 3;
    std::array<float, 2> products{};
    std::array<float, 2> squares{};
    for (int index = 0; index < strips_; ++index) {
        const std::array terms = {x_of(index), x_of(index) * x_of(index) - mean_square};
        for (std::size_t i = 0; i < terms.size(); ++i) {
            products[i] += terms[i] * shifts[index];
            squares[i] += terms[i] * terms[i];
        }
    }
    return {products[0] / squares[0], products[1] / squares[1]};
}

void Activity::mean_along(const Course& course, std::span<float> means) const {
    std::ranges::fill(means, 0);
    for (int index = 0; index < strips_; ++index) {
        const float x = x_of(index);
        const auto shift = static_cast<int>(std::floor(course.slope * x + course.bow * (x * x - 1) + 0.5F));
        const float* values = strip(index) + std::clamp(shift, -lines_, lines_);
        const float weight = weights_[index];
        for (int y = 0, lines = lines_; y < lines; ++y)
            means[y] += weight * values[y];
    }
}

} // namespace guardbar::locate
