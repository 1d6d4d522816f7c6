#pragma once

#include "cli/command.hpp"
#include "input/video/source.hpp"

#include <guardbar/frame_scanner.hpp>

namespace guardbar::cli {

struct WatchRun {
    video::Source source;
    FrameScannerOptions scanner;
    double timeout_seconds = 5;
    double retry_seconds = 10;
    bool json = false;
    bool raw = false;
    bool once = false;
    bool beep = false;
    bool no_window = false;
    bool mirror = false;
    std::string record;
};

/// Scans frames and prints barcodes until the source ends or the user stops it.
ExitStatus watch(const WatchRun& run);

} // namespace guardbar::cli
