#pragma once

#include "reader/claims/claim.hpp"
#include "reader/linear/fit/fitter.hpp"

namespace guardbar::fit {

/// Whether a trial fits so well that it may be right, and so is worth weighing.
bool is_plausible(const Trial& trial);

/// The claim that the evidence of one or more bands makes, but for its place in a picture. `best` is the band
/// that fits best.
Claim claim_of(const Evidence& evidence, const Trial& best, const ScanOptions& options);

/// That band and its fitted curve, for showing to a person. Its signal runs between the two points.
LineTrace trace_of(const Claim& claim, const Trial& best, Point from, Point to);

} // namespace guardbar::fit
