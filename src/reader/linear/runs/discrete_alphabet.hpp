#pragma once

#include "reader/linear/runs/run_measures.hpp"

#include <optional>
#include <string_view>

namespace guardbar::symbology {

/// A symbology of narrow and wide runs with gaps between its characters: Code 39 or Codabar.
struct DiscreteAlphabet {
    std::span<const std::string_view> patterns;
    int first_guard = 0;             ///< This and the later characters start and stop a symbol.
    float max_step = max_scale_step; ///< In the size of runs, from one character to the next.
};

/// The characters of one such symbol, from start to stop.
struct DiscreteSymbol {
    std::vector<int> characters;
    RunMatch read; ///< All but the value.
};

/// For quick tests: a quiet zone is wider than this many times a narrow bar and a narrow space together.
inline constexpr float discrete_quiet_pairs = 1.4F;

/// The symbol that starts at the bar `first`, if it has its guards, and spaces beyond them that are wider
/// than its gaps. The runs of two characters and more lie ahead.
std::optional<DiscreteSymbol> read_discrete_symbol(const DiscreteAlphabet& alphabet, const Runs& runs,
                                                   int first);

} // namespace guardbar::symbology
