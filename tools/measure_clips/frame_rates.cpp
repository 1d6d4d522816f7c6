#include "measure_clips/frame_rates.hpp"

#include "common/table.hpp"
#include "common/tool.hpp"
#include "measure_clips/clip_sets.hpp"

#include <opencv2/imgproc.hpp>

#include <unistd.h>

#include <fstream>

namespace guardbar::tools {
namespace {

// Drawing a frame takes longer than scanning it, so a few short clips are played forth and back, in turn.
constexpr int stored_clips = 8;
constexpr int stored_frames = 16;
constexpr int frames_per_showing = 60;

struct View {
    const char* name;
    float codes;
    float defocus_modules;
};

constexpr std::array<View, 4> views = {
    {{"sharp code", 1, 0.2F}, {"no code", 0, 0.2F}, {"blurred code", 1, 1.2F}, {"hopeless blur", 1, 2.5F}}};

std::vector<cv::Mat> draw_view(const View& view, std::uint64_t seed, bool colour) {
    SynthOptions options = synth_preset("webcam");
    options.width = 1280;
    options.height = 720;
    options.codes = view.codes;
    options.effects.module_size = 3;
    options.effects.defocus = view.defocus_modules;
    options.effects.motion = 0;
    options.effects.noise = 3;
    std::vector<cv::Mat> frames;
    for (int i = 0; i < stored_clips * stored_frames; ++i) {
        cv::Mat& frame =
            frames.emplace_back(synth_frame_pixels(options, seed, i / stored_frames, i % stored_frames));
        if (colour)
            cv::cvtColor(frame, frame, cv::COLOR_GRAY2BGR);
    }
    return frames;
}

const cv::Mat& frame_to_show(const std::vector<cv::Mat>& frames, int number) {
    constexpr int round_trip = 2 * (stored_frames - 1);
    const int step = number % frames_per_showing % round_trip;
    return frames[number / frames_per_showing % stored_clips * stored_frames +
                  std::min(step, round_trip - step)];
}

double resident_megabytes() {
    long total_pages = 0;
    long resident_pages = 0;
    std::ifstream("/proc/self/statm") >> total_pages >> resident_pages;
    return static_cast<double>(resident_pages * sysconf(_SC_PAGESIZE)) / 1e6;
}

Cells measure_view(const ClipPlan& plan, const char* name, const std::vector<cv::Mat>& frames) {
    FrameScanner scanner(plan.scanner);
    std::size_t events = 0;
    double total = 0;
    double slowest = 0;
    double settled_megabytes = 0;
    for (int number = 0; number < plan.frames; ++number) {
        const double milliseconds = cpu_milliseconds([&] {
            events +=
                scanner.feed(frame_to_show(frames, number), 1.0 * number / synth_frames_per_second).size();
        });
        total += milliseconds;
        slowest = std::max(slowest, milliseconds);
        if (number == plan.frames / 10)
            settled_megabytes = resident_megabytes();
    }
    return {name,
            std::to_string(plan.frames),
            std::to_string((plan.frames + frames_per_showing - 1) / frames_per_showing),
            std::to_string(events),
            decimal(1000 * plan.frames / total, 0),
            decimal(slowest, 1),
            decimal(settled_megabytes, 1),
            decimal(resident_megabytes(), 1)};
}

} // namespace

void measure_frame_rates(const ClipPlan& plan, std::uint64_t seed, bool colour) {
    std::vector<Cells> rows = {{"in view", "frames", "scenes", "events", "frames a second", "slowest ms",
                                "MB after a tenth", "MB at the end"}};
    for (const View& view : views)
        rows.push_back(measure_view(plan, view.name, draw_view(view, seed, colour)));
    print_table(rows, 1);
}

} // namespace guardbar::tools
