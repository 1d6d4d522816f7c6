#include "cli/opencv/commands.hpp"
#include "cli/opencv/option_values.hpp"
#include "cli/opencv/watch_run.hpp"
#include "cli/scan_options.hpp"
#include "input/video/cameras.hpp"
#include "text/terminal_text.hpp"

#include <opencv2/core.hpp>

#include <iostream>

namespace guardbar::cli {
namespace {

constexpr Help watch_help = {
    "guardbar watch [SOURCE] [OPTION...]",
    "Prints each barcode once as it comes into view. SOURCE is a camera's number (0 by default) or device\n"
    "path, a video file, a stream's URL, or - for a video on standard input. Ctrl-C ends it, and so do q "
    "and\n"
    "Esc in the window.",
    "  guardbar watch\n"
    "  guardbar watch --list\n"
    "  guardbar watch /dev/video2 --size 1920x1080 --formats retail --beep\n"
    "  number=$(guardbar watch --once --raw)\n"
    "  guardbar watch clip.mp4 --no-window --json --record annotated.mp4\n"
    "  guardbar watch rtsp://localhost:8554/camera --retry 60"};

constexpr double longest_wait_seconds = 86'400;
constexpr double highest_camera_rate = 1000;

void describe_watch_options(po::options_description& options, WatchRun& run) {
    const auto seconds = [](double& value) {
        return po::value(&value)->value_name("SECONDS")->default_value(value);
    };
    auto add = options.add_options();
    add("list", "name the cameras, and exit");
    add("size", po::value<std::string>()->value_name("WxH")->default_value("1280x720"),
        "to ask a camera for");
    add("fps", po::value<double>()->value_name("N"), "frames a second to ask a camera for");
    add("json", po::bool_switch(&run.json), "print a JSON object for each barcode");
    add("raw", po::bool_switch(&run.raw), "print the text without its format");
    add("once", po::bool_switch(&run.once), "exit after the first barcode");
    add("cooldown", seconds(run.scanner.cooldown), "out of view for this long, a code is new again");
    add("beep", po::bool_switch(&run.beep), "ring the terminal's bell for each barcode");
    add("no-window", po::bool_switch(&run.no_window), "show no preview");
    add("mirror", po::bool_switch(&run.mirror), "show the preview as a mirror would");
    add("record", po::value(&run.record)->value_name("FILE"), "save the preview as .mp4, .mov, .mkv or .avi");
    add("timeout", seconds(run.timeout_seconds), "with no frame for this long, a source has stalled");
    add("retry", seconds(run.retry_seconds), "for which to try a lost stream or camera again");
    add("oneshot", "the same as --once, as in zbarcam");
    add("nodisplay", "the same as --no-window, as in zbarcam");
    add("quiet,q", "ring no bell, even with --beep, as in zbarcam");
    add_scan_options(options);
}

void check_bounds(const char* option, double value, double least, double most) {
    if (!(value >= least && value <= most))
        throw Error(cv::format("--%s must be from %g to %g", option, least, most));
}

video::Source read_source(const CommandLine& line, double timeout_seconds) {
    if (line.operands.size() > 1)
        throw Error("watch takes one source, not also '" + line.operands[1] + "'");
    video::Source source = video::parse_source(line.operands.empty() ? "0" : line.operands[0]);
    if (source.kind != video::SourceKind::file)
        source.request.timeout_seconds = timeout_seconds;
    source.request.size = parse_picture_size(line.options["size"].as<std::string>());
    source.size_is_asked_for = !line.options["size"].defaulted();
    source.rate_is_asked_for = line.options.count("fps") != 0;
    if (source.rate_is_asked_for) {
        source.request.frame_rate = line.options["fps"].as<double>();
        check_bounds("fps", source.request.frame_rate, 0.1, highest_camera_rate);
    }
    if (source.kind != video::SourceKind::camera && (source.size_is_asked_for || source.rate_is_asked_for)) {
        std::cerr << "guardbar: --size and --fps are for cameras; a file or a stream keeps its own\n";
        source.size_is_asked_for = source.rate_is_asked_for = false;
    }
    return source;
}

ExitStatus print_cameras() {
    const std::vector<video::Camera> cameras = video::list_cameras();
    for (const video::Camera& camera : cameras)
        std::cout << camera.index << '\t' << camera.path << '\t' << printable(camera.name)
                  << (camera.problem.empty() ? "" : "\t") << camera.problem << '\n';
    if (cameras.empty())
        std::cerr << "guardbar: no camera is connected\n";
    return cameras.empty() ? ExitStatus::nothing : ExitStatus::found;
}

} // namespace

ExitStatus run_watch(const Arguments& arguments) {
    WatchRun run;
    po::options_description options("Options", 110);
    describe_watch_options(options, run);
    const std::optional<CommandLine> line = parse_command_line(arguments, watch_help, options);
    if (!line)
        return ExitStatus::found;
    if (line->options.count("list") != 0)
        return print_cameras();

    run.once = run.once || line->options.count("oneshot") != 0;
    run.no_window = run.no_window || line->options.count("nodisplay") != 0;
    run.beep = run.beep && line->options.count("quiet") == 0;
    if (run.json && run.raw)
        throw Error("choose one of --json and --raw");
    check_bounds("timeout", run.timeout_seconds, 0.1, longest_wait_seconds);
    check_bounds("retry", run.retry_seconds, 0, longest_wait_seconds);
    run.scanner.scan = scan_options_from(line->options);
    run.source = read_source(*line, run.timeout_seconds);
    std::error_code ignored;
    if (std::filesystem::equivalent(run.record, run.source.name, ignored))
        throw Error("--record would replace the video that is being read");
    return watch(run);
}

} // namespace guardbar::cli
