#pragma once

#include "reader/claims/claim.hpp"
#include "reader/linear/runs/scanline.hpp"

namespace guardbar::widths {

/// The margins of a match, as far as its runs show them.
Margins margins_of(const symbology::Runs& runs, const symbology::RunMatch& match,
                   const symbology::Part& part);

/// Whether the bars between two positions of a scanline grow faint towards the first, and towards the second.
std::array<bool, 2> fading_ends(const Scanline& line, float from, float to, bool inverted);

} // namespace guardbar::widths
