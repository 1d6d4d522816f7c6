#pragma once

#include "reader/linear/runs/runs.hpp"

#include <numeric>
#include <string_view>

// Small measurements that the width decoders share.
namespace guardbar::symbology {

inline int run_count(const Runs& runs) {
    return static_cast<int>(runs.widths.size());
}

inline float total_width(const float* widths, int count) {
    return std::accumulate(widths, widths + count, 0.F);
}

/// The width in modules of one run of a pattern such as "212222".
constexpr int modules_at(std::string_view pattern, int run) {
    return pattern[static_cast<std::size_t>(run)] - '0';
}

/// Whether the space `run` is the one in which the picture ends.
inline bool at_border(const Runs& runs, int run) {
    return (run == 0 && runs.starts_at_border) || (run == run_count(runs) - 1 && runs.ends_at_border);
}

/// Whether the space `run` is at least `width` wide, or may be so beyond the picture's border.
inline bool may_be_quiet(const Runs& runs, int run, float width) {
    return runs.widths[run] >= width || at_border(runs, run);
}

/// A ruled line or the picture's border may stand this near to a symbol, in modules. Any nearer, and it would
/// pass for one of its bars.
inline constexpr float min_trimmed_margin_modules = 1.6F;
/// Wider than any space inside a symbol, but for the finders of DataBar.
inline constexpr float past_any_space_modules = 4.8F;

/// Whether one line follows the space `run`, with nothing close beyond it: the side of a table's cell, or the
/// frame of a label. `outwards` is -1 before the symbol and 1 after it.
inline bool ends_at_line(const Runs& runs, int run, int outwards, float module) {
    const int beyond = run + 2 * outwards;
    return beyond >= 0 && beyond < run_count(runs) &&
           may_be_quiet(runs, beyond, past_any_space_modules * module);
}

/// Perspective and bottles change the scale by less than this factor from one character to the next.
inline constexpr float max_scale_step = 1.25F;

/// False if either is zero or not a number.
inline bool similar_scale(float a, float b, float max_step = max_scale_step) {
    return a < b * max_step && b < a * max_step;
}

/// One character as it was matched.
struct Match {
    int index = 0;
    float doubt = 0; ///< As in RunMatch.
};

} // namespace guardbar::symbology
