#pragma once

#include "measure_clips/clip_trials.hpp"

namespace guardbar::tools {

/// Times the frame scanner on hand-held 1080p clips, of which one in ten shows a code, beside `scan` and
/// zxing-cpp on each frame. All look for all formats.
void measure_idle_clips(const ClipPlan& plan, std::uint64_t seed, int clips);

} // namespace guardbar::tools
