#pragma once

#include "reader/judge/judge.hpp"
#include "reader/linear/widths/widths.hpp"

#include <algorithm>
#include <random>

// Reads run widths as a scanline's would be, with no picture.
namespace guardbar::test {

/// Between two quiet zones, with every bar wider by `spread` modules.
inline std::vector<float> runs_of(std::string_view pattern, float spread = 0, float quiet = 9) {
    std::vector<float> runs = {quiet};
    for (const char width : pattern)
        runs.push_back(static_cast<float>(width - '0') + (runs.size() % 2 == 1 ? spread : -spread));
    runs.push_back(quiet);
    return runs;
}

/// A match that breaks none of the judge's rules.
struct HeardMatch : symbology::RunMatch {
    int votes_needed = 0;
};

inline std::optional<HeardMatch> heard(const symbology::Runs& runs, const symbology::RunMatch& match,
                                       const symbology::Symbology& row, const ScanOptions& options = {}) {
    judge::Symbol symbol{locate::Extent(Corners{})};
    if (!judge::Judge(options).hear(symbol, widths::claim_of(runs, match, row)))
        return std::nullopt;
    return HeardMatch{match, symbol.tallies.at(0).votes_needed};
}

/// From left to right.
inline std::vector<HeardMatch> heard_matches(const symbology::Runs& runs, const ScanOptions& options = {}) {
    std::vector<symbology::RunMatch> matches;
    widths::match_runs(runs, options, matches);
    std::vector<HeardMatch> all;
    for (const symbology::RunMatch& match : matches)
        if (const auto one = heard(runs, match, symbology::row_of(match.value.format), options))
            all.push_back(*one);
    return all;
}

/// Those with a right check, in both directions.
inline std::vector<HeardMatch> read_both_ways(std::vector<float> widths, const ScanOptions& options,
                                              bool at_borders = false) {
    std::vector<HeardMatch> reads;
    for (int end = 0; end < 2; ++end, std::ranges::reverse(widths))
        for (const HeardMatch& read : heard_matches({widths, at_borders, at_borders}, options))
            if (read.value.check_ok)
                reads.push_back(read);
    return reads;
}

/// Every format but UPC and EAN.
inline Formats beyond_retail() {
    Formats formats;
    for (const symbology::Symbology* row : symbology::table())
        formats = retail.contains(row->format) ? formats : formats | row->format;
    return formats;
}

inline std::vector<float> random_runs(std::mt19937& random, int count) {
    std::lognormal_distribution<float> width(0.6F, 0.7F);
    std::vector<float> widths(count);
    std::generate(widths.begin(), widths.end(), [&] { return width(random); });
    return widths;
}

} // namespace guardbar::test
