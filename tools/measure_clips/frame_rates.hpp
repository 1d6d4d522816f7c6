#pragma once

#include "measure_clips/clip_trials.hpp"

namespace guardbar::tools {

/// Prints the frames a second and the resident memory of one scanner at 1280x720, over `plan.frames` frames
/// of each kind of scene.
void measure_frame_rates(const ClipPlan& plan, std::uint64_t seed, bool colour);

} // namespace guardbar::tools
