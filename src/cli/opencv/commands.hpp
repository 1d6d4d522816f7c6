#pragma once

#include "cli/command.hpp"
#include "cli/scan_pictures.hpp"

namespace guardbar::cli {

ExitStatus run_watch(const Arguments& arguments);
ExitStatus run_grade(const Arguments& arguments);
ExitStatus run_render(const Arguments& arguments);
ExitStatus run_synth(const Arguments& arguments);

/// Scans a page, counted from 0, and draws it for --annotate and --explain. A failure is returned as the
/// result's error.
DrawnPage scan_and_draw(const ImageFile& file, const std::string& path, int page, const ScanRequest& request);

/// What the program does with OpenCV. It is a plug-in, so that a plain scan does not wait for OpenCV to load.
struct OpenCvCommands {
    decltype(&run_watch) watch;
    decltype(&run_grade) grade;
    decltype(&run_render) render;
    decltype(&run_synth) synth;
    decltype(&scan_and_draw) draw_scan;
};

} // namespace guardbar::cli
