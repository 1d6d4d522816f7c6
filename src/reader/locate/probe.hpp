#pragma once

#include "reader/locate/candidates.hpp"

#include <optional>

namespace guardbar::locate {

/// What a few quick lines across a candidate show.
struct Probe {
    int edges = 0; ///< The most that one of them crosses.
    /// Its correlation with a line two modules further along the bars: near 1 for bars, and less for text.
    float likeness = 0;
    float broad_likeness = 0; ///< The same without the finest detail.

    /// About how long the candidate is.
    float modules() const;
    /// Whether most of its finest detail is noise.
    bool is_grainy() const { return 2 * likeness < broad_likeness; }
};

Probe probe(const Pyramid& pyramid, const Candidate& candidate);

/// A row of bars with both ends moved out to where the bars stop, if that makes it much longer. The locator
/// sees a low symbol in pieces.
std::optional<Candidate> lengthened(const Pyramid& pyramid, const Candidate& row, const Probe& seen);

/// A cut with the direction of the bars measured along it, closely enough to average a tall band.
Cut with_true_bars(const Pyramid& pyramid, const Candidate& candidate, const Probe& seen, float reach);

/// The level at which to run lines across a candidate.
int line_level(const Pyramid& pyramid, const Candidate& candidate);

} // namespace guardbar::locate
