#include "reader/linear/runs/discrete_alphabet.hpp"

#include "reader/linear/runs/narrow_wide.hpp"

#include <algorithm>
#include <array>
#include <limits>

namespace guardbar::symbology {
namespace {

constexpr int max_character_runs = 9;
// Code 39 allows gaps of 5.3 narrow runs in small print.
constexpr float max_gap_narrows = 5.5F;
// A quiet zone must stand out from the symbol's own gaps, which are all alike.
constexpr float min_quiet_to_gap = 1.5F;

struct SizedMatch {
    Match match;
    NarrowWide sizes;
};

/// Whether, in each colour, the runs that the pattern has wide are wider than the rest.
bool is_in_order(const float* widths, std::string_view pattern) {
    for (std::size_t colour = 0; colour < 2; ++colour) {
        float narrow = 0;
        float wide = std::numeric_limits<float>::max();
        for (std::size_t i = colour; i < pattern.size(); i += 2) {
            narrow = pattern[i] == '1' ? std::max(narrow, widths[i]) : narrow;
            wide = pattern[i] == '2' ? std::min(wide, widths[i]) : wide;
        }
        if (wide <= narrow)
            return false;
    }
    return true;
}

/// The guard character that these runs are, with the sizes that it sets for the rest.
std::optional<SizedMatch> match_guard(const DiscreteAlphabet& alphabet, const float* widths) {
    std::optional<SizedMatch> best;
    for (std::size_t index = alphabet.first_guard; index < alphabet.patterns.size(); ++index) {
        if (!is_in_order(widths, alphabet.patterns[index]))
            continue;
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
    if (!own || !sizes.follow(*own, alphabet.max_step))
        return std::nullopt;
    match.doubt = std::max(match.doubt, sizes.misfit(widths, alphabet.patterns[match.index]));
    return match.doubt < 1 ? std::optional(match) : std::nullopt;
}

/// The guard that closes a symbol. It sets its own sizes, as in traditional Codabar its runs are thinner
/// than those of the digits.
std::optional<Match> match_closing(const DiscreteAlphabet& alphabet, const float* widths, NarrowWide& sizes) {
    const std::optional<SizedMatch> guard = match_guard(alphabet, widths);
    return guard && sizes.follow(guard->sizes, alphabet.max_step) ? std::optional(guard->match)
                                                                  : std::nullopt;
}

/// The character whose first bar is the run `first`.
std::optional<Match> match_at(const DiscreteAlphabet& alphabet, const Runs& runs, int first,
                              NarrowWide& sizes) {
    const int after = first + static_cast<int>(alphabet.patterns[0].size());
    if (after >= run_count(runs))
        return std::nullopt;
    return may_be_quiet(runs, after, max_gap_narrows * sizes.narrow)
               ? match_closing(alphabet, &runs.widths[first], sizes)
               : match_discrete(alphabet, &runs.widths[first], sizes);
}

} // namespace

std::optional<DiscreteSymbol> read_discrete_symbol(const DiscreteAlphabet& alphabet, const Runs& runs,
                                                   int first) {
    const float* widths = runs.widths.data();
    const int length = static_cast<int>(alphabet.patterns[0].size());
    const std::optional<SizedMatch> start = match_guard(alphabet, widths + first);
    if (!start)
        return std::nullopt;

    DiscreteSymbol symbol{
        .read = {.first_run = first, .last_run = first + length - 1, .doubt = start->match.doubt}};
    RunMatch& read = symbol.read;
    NarrowWide sizes = start->sizes;
    read.modules = total_width(widths + first, length) / sizes.narrow;
    float widest_gap = 0; // in narrow runs
    do {
        const float gap = widths[read.last_run + 1] / sizes.narrow;
        const auto match =
            gap < max_gap_narrows ? match_at(alphabet, runs, read.last_run + 2, sizes) : std::nullopt;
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

    read.end_modules = {start->sizes.narrow, sizes.narrow};
    if (!may_be_quiet(runs, first - 1, min_quiet_to_gap * widest_gap * start->sizes.narrow) ||
        !may_be_quiet(runs, read.last_run + 1, min_quiet_to_gap * widest_gap * sizes.narrow))
        return std::nullopt;
    return symbol;
}

} // namespace guardbar::symbology
