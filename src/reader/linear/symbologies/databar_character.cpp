#include "reader/linear/symbologies/databar_character.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace guardbar::symbology {
namespace {

constexpr int max_data_runs = 14;
using Edges = std::array<float, max_data_runs + 1>;
using Modules = std::array<int, max_data_runs + 1>;

// In modules. An edge further than this from where it was rounded to may belong on the other side.
constexpr float min_error_to_mend = 0.3F;

/// The ways to share `modules` among `runs` runs of `least` to `most` modules each.
int count_shares(int modules, int runs, int least, int most) {
    // Inclusion and exclusion, over the number of runs that are too wide.
    const auto choose = [](int n, int k) {
        int ways = n >= k ? 1 : 0;
        for (int i = 1; i <= k && ways != 0; ++i)
            ways = ways * (n - k + i) / i;
        return ways;
    };
    int ways = 0;
    for (int over = 0; over <= runs && most >= least; ++over) {
        const int spare = modules - runs * least - over * (most - least + 1);
        ways += (over % 2 == 0 ? 1 : -1) * choose(runs, over) * choose(spare + runs - 1, runs - 1);
    }
    return ways;
}

/// The place of every second width from `first` on, in dictionary order, among those with the same limits.
std::optional<int> rank_of(const Modules& widths, int first, int runs, int modules, int widest,
                           bool needs_narrow) {
    int rank = 0;
    for (int i = 0; i < runs; ++i) {
        const int width = widths[first + 2 * i];
        if (width < 1 || width > widest)
            return std::nullopt;
        const int runs_left = runs - 1 - i;
        for (int less = 1; less < width && runs_left > 0; ++less) {
            rank += count_shares(modules - less, runs_left, 1, widest);
            if (needs_narrow && less > 1)
                rank -= count_shares(modules - less, runs_left, 2, widest);
        }
        needs_narrow = needs_narrow && width > 1;
        modules -= width;
    }
    return rank;
}

int odd_modules_of(const Modules& widths, const DataCharacterSet& set) {
    int sum = 0;
    for (int i = 0; i < set.runs; i += 2)
        sum += widths[i];
    return sum;
}

std::optional<int> value_of(const Modules& widths, const DataCharacterSet& set) {
    const int odd_modules = odd_modules_of(widths, set);
    int base = 0;
    for (const CharacterGroup& group : set.groups) {
        if (group.odd_modules != odd_modules) {
            base += group.odd_values * group.even_values;
            continue;
        }
        const auto odd = rank_of(widths, 0, set.runs / 2, odd_modules, group.widest_odd, set.odd_has_narrow);
        const auto even = rank_of(widths, 1, set.runs / 2, set.modules - odd_modules, 9 - group.widest_odd,
                                  !set.odd_has_narrow);
        if (!odd || !even || *odd >= group.odd_values || *even >= group.even_values)
            break;
        return base + (set.odd_is_major ? *odd * group.even_values + *even : *even * group.odd_values + *odd);
    }
    return std::nullopt;
}

/// What ink spread has added to every odd edge: the shift that brings them nearest to whole modules.
float odd_edge_shift(const Edges& edges, int runs) {
    float best = 0;
    float least = std::numeric_limits<float>::max();
    for (int anchor = 1; anchor < runs; anchor += 2) {
        float sum = 0;
        float squares = 0;
        for (int i = 1; i < runs; i += 2) {
            const float error = edges[i] - edges[anchor] - std::rint(edges[i] - edges[anchor]);
            sum += error;
            squares += error * error;
        }
        const float mean = 2 * sum / runs;
        if (squares - sum * mean < least) {
            least = squares - sum * mean;
            best = edges[anchor] + mean;
        }
    }
    return best - std::rint(best);
}

struct Rounding {
    Modules widths{};
    float doubt = 0;
};

/// The widths between edges. The rule that some run is a single module settles the whole modules of ink
/// spread.
Modules widths_between(const Modules& edges, const DataCharacterSet& set) {
    Modules widths{};
    int narrowest = set.modules;
    for (int i = 0; i < set.runs; ++i) {
        widths[i] = edges[i + 1] - edges[i];
        if ((i % 2 == 0) == set.odd_has_narrow)
            narrowest = std::min(narrowest, widths[i]);
    }
    for (int i = 0; i < set.runs; ++i)
        widths[i] += (i % 2 == 0) == set.odd_has_narrow ? 1 - narrowest : narrowest - 1;
    return widths;
}

/// Rounds edges to modules. The odd runs of a set have one parity, which shows any single edge that was
/// rounded the wrong way; the least certain edge is then taken to be that one.
std::optional<Rounding> round_edges(const Edges& edges, const DataCharacterSet& set) {
    const float shift = odd_edge_shift(edges, set.runs);
    Modules rounded{};
    rounded[set.runs] = set.modules;
    int worst_edge = 1;
    float worst = 0;
    float second = 0;
    for (int i = 1; i < set.runs; ++i) {
        const float edge = edges[i] - (i % 2 == 1 ? shift : 0);
        rounded[i] = static_cast<int>(std::rint(edge));
        const float error = edge - rounded[i];
        second = std::max(second, std::min(std::abs(worst), std::abs(error)));
        if (std::abs(error) > std::abs(worst)) {
            worst = error;
            worst_edge = i;
        }
    }
    const Modules widths = widths_between(rounded, set);
    if (odd_modules_of(widths, set) % 2 == set.groups[0].odd_modules % 2)
        return Rounding{widths, std::abs(worst) + second};
    if (std::abs(worst) < min_error_to_mend)
        return std::nullopt;
    rounded[worst_edge] += worst > 0 ? 1 : -1;
    return Rounding{widths_between(rounded, set), 1 - std::abs(worst) + second};
}

} // namespace

std::optional<DataCharacter> read_data_character(RunCursor runs, const DataCharacterSet& set,
                                                 Neighbour neighbour) {
    const float total = runs.total(set.runs);
    const float module = total / set.modules;
    if (!similar_scale(module, neighbour.module))
        return std::nullopt;
    // A module that grows steadily along the character bends the edges by a parabola.
    const float growth = (neighbour.module / module - 1) * set.modules / neighbour.distance;
    Edges edges{};
    float share = 0;
    for (int i = 1; i < set.runs; ++i) {
        share += runs[i - 1] / total;
        edges[i] = set.modules * (share + growth / 2 * share * (1 - share));
    }
    const std::optional<Rounding> rounding = round_edges(edges, set);
    const std::optional<int> value = rounding ? value_of(rounding->widths, set) : std::nullopt;
    if (!value)
        return std::nullopt;
    DataCharacter character{.value = *value, .doubt = rounding->doubt};
    for (int i = set.runs - 1; i >= 0; --i)
        character.check = (3 * character.check + rounding->widths[i]) % set.check_modulus;
    return character;
}

int weighted_check(int check, int runs_before, int modulus) {
    for (int i = 0; i < runs_before; ++i)
        check = 3 * check % modulus;
    return check;
}

} // namespace guardbar::symbology
