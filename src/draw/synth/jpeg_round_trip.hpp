#pragma once

#include <guardbar/synth.hpp>

namespace guardbar::synth {

/// Compresses the photo's `pixels` into its `jpeg`, and replaces them with what that decodes to.
void jpeg_round_trip(SynthPhoto& photo, int quality);

} // namespace guardbar::synth
