#include "measure_clips/clip_trials.hpp"

#include "cli/progress.hpp"
#include "common/table.hpp"
#include "common/tool.hpp"
#include "platform/ordered_jobs.hpp"
#include "text/terminal_text.hpp"

#include <guardbar/synth.hpp>

#include <iostream>

namespace guardbar::tools {
namespace {

struct ClipTrial {
    std::string name;
    bool read_alone = false; ///< scan() read a code of it from a single frame.
    Comparison events;
    std::optional<std::int64_t> first_event_frame;
    double milliseconds = 0;
    double slowest_milliseconds = 0;
};

ClipTrial try_clip(const ClipPlan& plan, const Clip& clip) {
    ClipTrial trial{.name = clip.name};
    FrameScanner scanner(plan.scanner);
    std::vector<Barcode> reported;
    for (int number = 0; number < plan.frames; ++number) {
        const cv::Mat frame = clip.frame(number);
        if (!trial.read_alone)
            trial.read_alone =
                !compare_reads(clip.truth, scan(frame, plan.scanner.scan).barcodes).right.empty();
        const double milliseconds = cpu_milliseconds([&] {
            for (const FrameEvent& event : scanner.feed(frame, 1.0 * number / synth_frames_per_second)) {
                reported.push_back(event.barcode);
                trial.first_event_frame = trial.first_event_frame.value_or(event.frame);
            }
        });
        trial.milliseconds += milliseconds;
        trial.slowest_milliseconds = std::max(trial.slowest_milliseconds, milliseconds);
    }
    trial.events = compare_reads(clip.truth, reported);
    return trial;
}

void list_faults(const ClipTrial& trial, bool with_misses) {
    const auto list = [&](const char* fault, const auto& codes) {
        for (const auto& code : codes)
            std::cerr << printable(trial.name) << ": " << fault << ' ' << spelled(code) << '\n';
    };
    list("wrong", trial.events.wrong);
    list("repeated", trial.events.repeated);
    if (with_misses)
        list(trial.read_alone ? "missed, though scan() reads the clip," : "missed", trial.events.missed);
}

struct ClipTotals {
    void add(const ClipTrial& trial) {
        read_alone += trial.read_alone ? 1 : 0;
        if (!trial.events.right.empty())
            first_frames.push_back(trial.first_event_frame.value_or(0));
        wrong += trial.events.wrong.size();
        repeats += trial.events.repeated.size();
        milliseconds += trial.milliseconds;
        slowest_milliseconds = std::max(slowest_milliseconds, trial.slowest_milliseconds);
    }

    Cells row(const ClipSet& set, int frames) {
        std::sort(first_frames.begin(), first_frames.end());
        return {set.name,
                std::to_string(set.count),
                std::to_string(read_alone),
                std::to_string(first_frames.size()),
                std::to_string(wrong),
                std::to_string(repeats),
                first_frames.empty() ? "" : std::to_string(first_frames[first_frames.size() / 2]),
                decimal(milliseconds / std::max(1.0, 1.0 * set.count * frames), 2),
                decimal(slowest_milliseconds, 1)};
    }

    std::size_t read_alone = 0;
    std::vector<std::int64_t> first_frames; ///< One for each clip that was read.
    std::size_t wrong = 0;
    std::size_t repeats = 0;
    double milliseconds = 0;
    double slowest_milliseconds = 0;
};

} // namespace

std::size_t measure_clip_sets(const ClipPlan& plan, const std::vector<ClipSet>& sets) {
    std::vector<Cells> rows = {{"set", "clips", "read from one frame", "read by the frame scanner", "wrong",
                                "repeats", "median frame of the read", "ms a frame", "slowest ms"}};
    std::size_t faults = 0;
    for (const ClipSet& set : sets) {
        ClipTotals totals;
        cli::Progress progress("clips", set.count);
        map_in_order(
            plan.jobs, set.count, [&](std::size_t index) { return try_clip(plan, set.clip(index)); },
            [&](const ClipTrial& trial) {
                progress.clear();
                list_faults(trial, plan.list_misses);
                totals.add(trial);
                progress.advance();
            });
        rows.push_back(totals.row(set, plan.frames));
        faults += totals.wrong + totals.repeats;
    }
    print_table(rows, 1);
    return faults;
}

} // namespace guardbar::tools
