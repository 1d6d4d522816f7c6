#pragma once

#include "cli/opencv/commands.hpp"
#include "platform/plugin.hpp"

#include <array>

namespace guardbar::cli {

struct Command {
    std::string_view name;
    std::string_view summary;
    ExitStatus (*run)(const Arguments&);
};

ExitStatus run_scan(const Arguments& arguments);
ExitStatus run_check(const Arguments& arguments);
ExitStatus run_encode(const Arguments& arguments);
ExitStatus run_decode(const Arguments& arguments);

/// Loads them on first use. Throws Error if that fails.
inline const OpenCvCommands& opencv_commands() {
    static const OpenCvCommands& loaded =
        *plugin_function<const OpenCvCommands*()>("commands", "guardbar_opencv_commands")();
    return loaded;
}

template <auto OpenCvCommands::*Run>
ExitStatus run_with_opencv(const Arguments& arguments) {
    return (opencv_commands().*Run)(arguments);
}

inline constexpr std::array commands = {
    Command{"scan", "read the barcodes in photos, documents and folders", run_scan},
    Command{"watch", "read barcodes from a camera, a video or a stream",
            run_with_opencv<&OpenCvCommands::watch>},
    Command{"grade", "estimate the print quality of linear barcodes",
            run_with_opencv<&OpenCvCommands::grade>},
    Command{"render", "draw labels to print, as PNG, SVG or PDF", run_with_opencv<&OpenCvCommands::render>},
    Command{"synth", "simulate photos and clips of barcodes, with their truth",
            run_with_opencv<&OpenCvCommands::synth>},
    Command{"check", "check or complete the check digit of a number", run_check},
    Command{"encode", "turn a number into its bars and spaces", run_encode},
    Command{"decode", "turn bars and spaces into their number", run_decode},
};

} // namespace guardbar::cli
