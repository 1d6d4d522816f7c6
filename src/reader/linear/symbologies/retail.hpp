#pragma once

#include "reader/linear/symbologies/symbology.hpp"

namespace guardbar::symbology {

/// The 2 or 5 digits beside a retail symbol. It is no format, so it has no place in the table.
extern const Symbology addon;

/// In modules. GS1 allows a gap of 7 to 12 before an add-on; books are printed with 5 to 16.
inline constexpr float min_addon_gap_modules = 4;
inline constexpr float max_addon_gap_modules = 18;
/// The widest gap, five digits and a quiet zone, with room for perspective.
inline constexpr float addon_reach_modules = 80;

/// The add-on whose first bar is run `first`, with modules about `module` wide. Its digits are the text.
std::optional<RunMatch> decode_addon(const Runs& runs, int first, float module);

} // namespace guardbar::symbology
