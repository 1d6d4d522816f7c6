#pragma once

#include "reader/judge/findings.hpp"

namespace guardbar {

// GS1 allows a gap of 7 to 12 modules; books are printed with 5 to 16.
inline constexpr float min_addon_gap_modules = 4;
inline constexpr float max_addon_gap_modules = 18;
// The widest gap, five digits and a quiet zone, with room for perspective.
inline constexpr float addon_reach_modules = 80;

/// The digits of the add-on to the right of a retail symbol, or nothing.
std::string read_addon(const locate::Pyramid& pyramid, const ScanOptions& options, const Finding& symbol);

} // namespace guardbar
