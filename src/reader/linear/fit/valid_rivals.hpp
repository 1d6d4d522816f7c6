#pragma once

#include "reader/linear/fit/detours.hpp"

namespace guardbar::fit {

/// The other retail numbers that pass their check as this choice does, and that one mishap can make of it:
///
/// - The digits 1 and 7, and 2 and 8, differ only in ink, so glare or shadow can swap several of them.
/// - Two neighbours can pass for two others whose edges are all within a module of theirs.
std::vector<Detour> valid_rivals(const Layout& layout, std::span<const int> choice);

} // namespace guardbar::fit
