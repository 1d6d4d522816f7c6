#pragma once

#include "reader/linear/fit/pair_terms.hpp"

namespace guardbar::fit {

/// Searches all choices of characters at once, letting each character stretch or shrink a little, and gives
/// the model the best choice and a warp that follows it. `stiffness` is the cost of a slip of one module
/// within one module's length. Returns whether the choice changed.
bool choose_characters(const Signal& signal, Model& model, Step step, float stiffness, PairTerms& pairs);

} // namespace guardbar::fit
