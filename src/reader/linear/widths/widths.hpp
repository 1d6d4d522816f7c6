#pragma once

#include "reader/claims/claim.hpp"
#include "reader/linear/runs/scanline.hpp"

// Reading by the widths of bars and spaces.
namespace guardbar::widths {

/// Appends what the decoders of the wanted formats find in some runs.
void match_runs(const symbology::Runs& runs, const ScanOptions& options,
                std::vector<symbology::RunMatch>& matches);

/// The claim that a match makes, but for its place in a picture.
Claim claim_of(const symbology::Runs& runs, symbology::RunMatch match, const symbology::Symbology& symbology);

/// The same for a match in the runs of a scanline, with its place.
Claim claim_on(Scanline& line, Way way, symbology::RunMatch match, const symbology::Symbology& symbology,
               bool tracing);

/// What a scanline may hold, in either direction, dark on light or light on dark.
std::vector<Claim> claims_on(Scanline& line, const ScanOptions& options, bool tracing);

} // namespace guardbar::widths
