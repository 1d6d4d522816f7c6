#pragma once

#include "reader/linear/fit/layout.hpp"

namespace guardbar::fit {

/// The retail digits 1 and 7, and 2 and 8, differ only in their amount of ink, so glare or shadow can swap
/// several neighbours at once. Gives each such choice that is as valid as this one.
std::vector<std::vector<int>> valid_twin_swaps(const Layout& layout, std::span<const int> choice);

} // namespace guardbar::fit
