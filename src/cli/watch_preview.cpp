#include "cli/watch_preview.hpp"

#include "cli/stop_request.hpp"
#include "support/plugin.hpp"
#include "support/terminal_text.hpp"
#include "video/overlay.hpp"

#include <iostream>
#include <thread>

namespace guardbar::cli {

Preview::Preview(const WatchRun& run) : run_(run) {
    if (!run.record.empty())
        recording_.emplace(run.record);
}

void Preview::show(const video::Frame& frame, const FrameScanner& scanner) {
    if (!started_at_) {
        open_window();
        started_at_ = std::chrono::steady_clock::now();
    }
    if (!window_ && !recording_)
        return;
    video::draw_overlay(frame.pixels, scanner.in_view(), scanner.hint(), run_.mirror);
    if (recording_)
        record(frame);
    if (window_ && !frame.live)
        wait_until_due(frame.seconds);
    if (window_)
        window_->show(frame.pixels);
}

bool Preview::was_closed() {
    closed_ = closed_ || (window_ && window_->wants_to_close());
    return closed_;
}

void Preview::finish() {
    window_.reset();
    if (recording_)
        recording_->commit();
}

void Preview::open_window() {
    const char* display = std::getenv("DISPLAY");
    if (run_.no_window || display == nullptr || *display == '\0')
        return;
    try {
        window_.reset(plugin_function<video::OpenWindow>("window", "guardbar_open_window")(
            "guardbar: " + printable(run_.source.name)));
    } catch (const std::exception& error) {
        std::cerr << "guardbar: " << printable(error.what()) << "; going on without a window\n";
    }
}

// A live source's frames come unevenly, so they are repeated or left out to keep the recording in real time.
void Preview::record(const video::Frame& frame) {
    constexpr int most_repeats = 6; // a longer gap is cut, or filling it would make the next one longer still
    const double interval = 1 / frame.frame_rate;
    const int due = frame.live ? cvRound((frame.seconds - recorded_seconds_) / interval) + 1 : 1;
    for (int copy = 0; copy < std::min(due, most_repeats); ++copy)
        recording_->write(frame.pixels, frame.frame_rate);
    recorded_seconds_ += std::max(due, 0) * interval;
}

// In a window, a file plays at its own speed.
void Preview::wait_until_due(double seconds) {
    const auto due = *started_at_ + std::chrono::duration<double>(seconds);
    while (std::chrono::steady_clock::now() < due && !was_closed() && !stop_is_requested())
        std::this_thread::sleep_for(std::chrono::milliseconds(3));
}

} // namespace guardbar::cli
