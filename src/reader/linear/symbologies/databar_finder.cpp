#include "reader/linear/symbologies/databar_finder.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::symbology {

std::optional<FinderPlace> likeliest_finder(std::span<const float> edges) {
    constexpr float character_modules = 16; // give or take one
    std::optional<FinderPlace> place;
    for (std::size_t i = 1; i + finder_runs + 1 < edges.size(); ++i) {
        const float* edge = &edges[i];
        const float module = (edge[finder_runs] - edge[0]) * (1.F / finder_modules);
        // A wide pair of 10 to 12 modules stands beside a narrow pair of 2.
        const float least_wide = (10 - max_finder_distance) * module;
        const float forwards = edge[3] - edge[1] - std::max(3 * (edge[5] - edge[3]), least_wide);
        const float backwards = edge[4] - edge[2] - std::max(3 * (edge[2] - edge[0]), least_wide);
        if (std::max(forwards, backwards) <= 0)
            continue;
        const bool before =
            i > character_runs && similar_scale(edge[0] - edge[-character_runs], character_modules * module);
        const bool after =
            i + finder_runs + character_runs + 1 < edges.size() &&
            similar_scale(edge[finder_runs + character_runs] - edge[finder_runs], character_modules * module);
        if (before || after)
            place = {(edge[0] + edge[finder_runs]) / 2, module, before && after};
        if (before && after)
            break;
    }
    return place;
}

std::optional<Finder> read_finder(RunCursor runs, std::span<const std::string_view> patterns) {
    if (!may_be_finder(runs))
        return std::nullopt;
    const float module = runs.total(finder_runs - 1) / (finder_modules - 1); // from edge to like edge
    float least = max_finder_distance * max_finder_distance;
    float second = least;
    std::optional<int> best;
    for (std::size_t index = 0; index < patterns.size(); ++index) {
        float distance = 0;
        for (int i = 0; i + 1 < finder_runs; ++i) {
            const float error = (runs[i] + runs[i + 1]) / module - modules_at(patterns[index], i) -
                                modules_at(patterns[index], i + 1);
            distance += error * error;
        }
        second = std::min(second, std::max(least, distance));
        if (distance < least) {
            least = distance;
            best = static_cast<int>(index);
        }
    }
    if (!best)
        return std::nullopt;
    return Finder{{*best, std::sqrt(least / second)}, module};
}

std::optional<DataCharacter> read_beside(RunCursor finder, float module, const DataCharacterSet& set,
                                         bool after) {
    // Both characters read towards the finder.
    const RunCursor runs =
        after ? (finder + (finder_runs + character_runs - 1)).reversed() : finder + -character_runs;
    return read_data_character(runs, set, {module, (set.modules + finder_modules) / 2.F});
}

} // namespace guardbar::symbology
