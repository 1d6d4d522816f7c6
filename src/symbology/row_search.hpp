#pragma once

#include "symbology/run_measures.hpp"

#include <algorithm>
#include <limits>
#include <optional>

namespace guardbar::symbology {

/// Whether all are above 0. It takes one branch, where && would take one for each and clutter would
/// make them unpredictable.
template <typename... Floats>
bool all_positive(float least, Floats... others) {
    ((least = std::min(least, others)), ...);
    return least > 0;
}

/// The loop of a WidthDecoder. Every bar that has `least_runs` runs from it on is put to the quick test
/// `may_start(space, runs)`, which gets the width of the space before it; the few that pass go to
/// `read(bar)`.
template <typename MayStart, typename Read>
void search_row(const Runs& runs, int least_runs, std::vector<RowRead>& reads, MayStart may_start,
                Read read) {
    const float* widths = runs.widths.data();
    const int end = run_count(runs) - least_runs;
    if (end <= 1)
        return;
    float space = runs.starts_at_border ? std::numeric_limits<float>::max() : widths[0];
    for (int first = 1; first < end; space = widths[first + 1], first += 2) {
        if (!may_start(space, widths + first)) [[likely]]
            continue;
        if (std::optional<RowRead> found = read(first)) {
            first = found->last_run;
            reads.push_back(std::move(*found));
        }
    }
}

} // namespace guardbar::symbology
