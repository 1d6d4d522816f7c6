#pragma once

#include "reader/linear/fit/evidence.hpp"
#include "reader/linear/fit/start.hpp"

namespace guardbar::fit {

/// A value that the evidence bears out. Its check digit may be wrong.
struct Reading {
    symbology::Value value;
    float confidence = 0;
    bool beyond_doubt = false; ///< If not, a rival that the search has yet to try may fit better.
};

/// Whether a trial fits so well that it may be right.
bool worth_weighing(const Trial& trial);

/// Whether further views may make the evidence enough.
bool worth_more_views(const Evidence& evidence, const Trial& best);

/// Whether the evidence is enough to report a value. `best` is the view that fits best.
std::optional<Reading> accept(const Evidence& evidence, const Trial& best, const ScanOptions& options);

} // namespace guardbar::fit
