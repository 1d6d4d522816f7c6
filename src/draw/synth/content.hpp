#pragma once

#include "draw/symbols/symbol.hpp"
#include "draw/synth/effects.hpp"
#include "draw/synth/random.hpp"

namespace guardbar::synth {

/// The symbols of one label, in one of the options' formats: one, or a stack of them with like values.
std::vector<render::Symbol> random_symbols(const SynthOptions& options, const Values& effects,
                                           bool wrong_check, Random& random);

} // namespace guardbar::synth
