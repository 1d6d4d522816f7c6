#pragma once

#include "reader/linear/runs/run_measures.hpp"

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
/// `may_start(space, runs)`, which gets the most that its quiet zone may count for; the few that pass go to
/// `read(bar)`.
template <typename MayStart, typename Read>
void search_row(const Runs& runs, int least_runs, std::vector<RunMatch>& reads, MayStart may_start,
                Read read) {
    const float* widths = runs.widths.data();
    const int end = run_count(runs) - least_runs;
    if (end <= 1)
        return;
    const auto space_before = [&](int bar) {
        return bar == 1 && runs.starts_at_border ? std::numeric_limits<float>::max() : widths[bar - 1];
    };
    for (int first = 1; first < end; first += 2) {
        // Past a ruled line the quiet zone goes on; see ends_at_line().
        constexpr float max_gain_past_rule = 3;
        const float past_rule =
            first > 1 ? std::min(space_before(first - 2), max_gain_past_rule * widths[first - 1]) : 0;
        if (!may_start(std::max(space_before(first), past_rule), widths + first)) [[likely]]
            continue;
        if (std::optional<RunMatch> found = read(first)) {
            first = found->last_run;
            reads.push_back(std::move(*found));
        }
    }
}

} // namespace guardbar::symbology
