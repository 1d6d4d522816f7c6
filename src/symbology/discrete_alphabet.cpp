#include "symbology/discrete_alphabet.hpp"

#include "symbology/narrow_wide.hpp"

#include <algorithm>
#include <array>

namespace guardbar::symbology {
namespace {

constexpr int max_character_runs = 9;
// Quiet zones in narrow runs. The standards ask for 10; the lower figure is just over a wide space.
constexpr float least_quiet_narrows = 3.5F;
constexpr float clear_quiet_narrows = 6;
// Code 39 allows gaps of 5.3 narrow runs in small print.
constexpr float max_gap_narrows = 5.5F;
// A quiet zone must stand out from the symbol's own gaps, which are all alike.
constexpr float min_quiet_to_gap = 1.5F;

struct SizedMatch {
    Match match;
    NarrowWide sizes;
};

/// The guard character that these runs are, with the sizes that it sets for the rest.
std::optional<SizedMatch> match_guard(const DiscreteAlphabet& alphabet, const float* widths) {
    std::optional<SizedMatch> best;
    for (std::size_t index = alphabet.first_guard; index < alphabet.patterns.size(); ++index) {
        const std::optional<NarrowWide> sizes = fit_narrow_wide(widths, alphabet.patterns[index]);
        const float misfit = sizes ? sizes->misfit(widths, alphabet.patterns[index]) : 1;
        if (sizes && misfit < (best ? best->match.doubt : 1))
            best = {{static_cast<int>(index), misfit}, *sizes};
    }
    return best;
}

/// The character that these runs are. Updates `sizes` from it.
std::optional<Match> match_discrete(const DiscreteAlphabet& alphabet, const float* widths,
                                    NarrowWide& sizes) {
    std::array<float, max_character_runs> wideness{};
    for (std::size_t i = 0; i < alphabet.patterns[0].size(); ++i)
        wideness[i] = sizes.wideness(widths[i], i % 2 == 0);
    Match match = nearest_pattern(wideness.data(), alphabet.patterns);
    const std::optional<NarrowWide> own = fit_narrow_wide(widths, alphabet.patterns[match.index]);
    if (!own || !sizes.follow(*own))
        return std::nullopt;
    match.doubt = std::max(match.doubt, sizes.misfit(widths, alphabet.patterns[match.index]));
    return match.doubt < 1 ? std::optional(match) : std::nullopt;
}

std::optional<DiscreteSymbol> read_discrete_symbol(const DiscreteAlphabet& alphabet, const Runs& runs,
                                                   int first) {
    const float* widths = runs.widths.data();
    const int length = static_cast<int>(alphabet.patterns[0].size());
    const std::optional<SizedMatch> start = match_guard(alphabet, widths + first);
    if (!start || !may_be_quiet(runs, first - 1, least_quiet_narrows * start->sizes.narrow))
        return std::nullopt;

    DiscreteSymbol symbol{
        .read = {.first_run = first, .last_run = first + length - 1, .doubt = start->match.doubt}};
    RowRead& read = symbol.read;
    NarrowWide sizes = start->sizes;
    read.modules = total_width(widths + first, length) / sizes.narrow;
    float widest_gap = 0; // in narrow runs
    do {
        const float gap = widths[read.last_run + 1] / sizes.narrow;
        const bool goes_on = read.last_run + length + 2 < run_count(runs) && gap < max_gap_narrows;
        const auto match =
            goes_on ? match_discrete(alphabet, widths + read.last_run + 2, sizes) : std::nullopt;
        if (!match)
            return std::nullopt;
        if (symbol.characters.empty())
            symbol.characters.push_back(start->match.index);
        symbol.characters.push_back(match->index);
        widest_gap = std::max(widest_gap, gap);
        read.doubt = std::max(read.doubt, match->doubt);
        read.modules += total_width(widths + read.last_run + 1, length + 1) / sizes.narrow;
        read.last_run += length + 1;
    } while (symbol.characters.back() < alphabet.first_guard);

    const float least_quiet = std::max(least_quiet_narrows, min_quiet_to_gap * widest_gap);
    if (!may_be_quiet(runs, first - 1, least_quiet * start->sizes.narrow) ||
        !may_be_quiet(runs, read.last_run + 1, least_quiet * sizes.narrow))
        return std::nullopt;
    const bool clear = widths[first - 1] >= clear_quiet_narrows * start->sizes.narrow &&
                       widths[read.last_run + 1] >= clear_quiet_narrows * sizes.narrow;
    read.votes_needed = clear ? 2 : 3;
    return symbol;
}

} // namespace

std::vector<DiscreteSymbol> find_discrete_symbols(const DiscreteAlphabet& alphabet, const Runs& runs) {
    const int length = static_cast<int>(alphabet.patterns[0].size());
    // A guard has three wide runs, seldom measured at more than 3.5 narrow ones each.
    const float quiet_share = least_quiet_narrows / (length + 3 * 2.5F);
    std::vector<DiscreteSymbol> symbols;
    for (int first = 1; first + 3 * length + 2 < run_count(runs); first += 2) {
        if (!may_be_quiet(runs, first - 1, quiet_share * total_width(&runs.widths[first], length)))
            continue;
        if (std::optional<DiscreteSymbol> symbol = read_discrete_symbol(alphabet, runs, first)) {
            first = symbol->read.last_run;
            symbols.push_back(std::move(*symbol));
        }
    }
    return symbols;
}

} // namespace guardbar::symbology
