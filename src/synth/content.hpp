#pragma once

#include "render/symbol.hpp"
#include "synth/random.hpp"

namespace guardbar::synth {

/// A symbol of one of the options' formats, holding one of their values or a random one.
render::Symbol random_symbol(const SynthOptions& options, float bar_height, bool wrong_check, Random& random);

} // namespace guardbar::synth
