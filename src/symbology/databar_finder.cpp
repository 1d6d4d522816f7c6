#include "symbology/databar_finder.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::symbology {

bool may_cross_databar(std::span<const float> edges) {
    constexpr std::size_t runs = 2 * character_runs + finder_runs;
    for (std::size_t i = 0; i + runs < edges.size(); ++i) {
        const float* finder = &edges[i + character_runs];
        const float size = finder[finder_runs] - finder[0];
        // A wide pair of 10 to 12 modules stands beside a narrow pair of 2.
        const float least_wide = (10 - max_finder_distance) / finder_modules * size;
        const float forwards = finder[3] - finder[1] - std::max(3 * (finder[5] - finder[3]), least_wide);
        const float backwards = finder[4] - finder[2] - std::max(3 * (finder[2] - finder[0]), least_wide);
        const float character = 16.F / finder_modules * size;
        const auto [smaller, larger] =
            std::minmax({finder[0] - edges[i], edges[i + runs] - finder[finder_runs]});
        if (all_positive(std::max(forwards, backwards), max_scale_step * smaller - character,
                         max_scale_step * character - larger))
            return true;
    }
    return false;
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

std::optional<DataCharacter> read_beside(RunCursor finder, float module, const CharacterSet& set,
                                         bool after) {
    // Both characters read towards the finder.
    const RunCursor runs =
        after ? (finder + (finder_runs + character_runs - 1)).reversed() : finder + -character_runs;
    return read_data_character(runs, set, {module, (set.modules + finder_modules) / 2.F});
}

} // namespace guardbar::symbology
