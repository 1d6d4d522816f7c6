#pragma once

#include "common/truth.hpp"

#include <guardbar/frame_scanner.hpp>

#include <opencv2/core/mat.hpp>

#include <functional>

namespace guardbar::tools {

struct Clip {
    std::string name;
    Truth truth;
    std::function<cv::Mat(int)> frame; ///< Grey, at synth_frames_per_second.
};

struct ClipSet {
    std::string name;
    std::size_t count = 0;
    std::function<Clip(std::size_t)> clip; ///< Any number of threads may call it at once.
};

struct ClipPlan {
    FrameScannerOptions scanner;
    int frames = 60;
    int jobs = 1;
    bool list_misses = false;
};

/// Prints a table with a row for each set. Returns the number of wrong and repeated events.
std::size_t measure_clip_sets(const ClipPlan& plan, const std::vector<ClipSet>& sets);

} // namespace guardbar::tools
