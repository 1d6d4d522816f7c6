#pragma once

#include <guardbar/numbers.hpp>

namespace guardbar::numbers {

/// Run widths written in a style. `dark` says whether the first run is a bar.
std::string spell(std::string_view widths, bool dark, PatternStyle style);

} // namespace guardbar::numbers
