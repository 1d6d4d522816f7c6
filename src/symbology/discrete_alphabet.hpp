#pragma once

#include "symbology/row_read.hpp"

#include <string_view>

namespace guardbar::symbology {

/// A symbology of narrow and wide runs with gaps between its characters: Code 39 or Codabar.
struct DiscreteAlphabet {
    std::span<const std::string_view> patterns;
    int first_guard = 0; ///< This and the later characters start and stop a symbol.
};

/// The characters of one such symbol, from start to stop.
struct DiscreteSymbol {
    std::vector<int> characters;
    RowRead read; ///< All but the value.
};

/// Every symbol along a scanline that has its guards and quiet zones.
std::vector<DiscreteSymbol> find_discrete_symbols(const DiscreteAlphabet& alphabet, const Runs& runs);

} // namespace guardbar::symbology
