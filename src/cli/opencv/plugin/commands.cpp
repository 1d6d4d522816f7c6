#include "cli/opencv/commands.hpp"

#include <opencv2/core/utility.hpp>

extern "C" const guardbar::cli::OpenCvCommands* guardbar_opencv_commands() {
    using namespace guardbar::cli;
    static constexpr OpenCvCommands commands = {run_watch, run_grade, run_render, run_synth, scan_and_draw};
    // The commands share the cores out themselves, and waking a pool costs more than a frame's conversions
    // do.
    cv::setNumThreads(0);
    return &commands;
}
