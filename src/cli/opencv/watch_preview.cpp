#include "cli/opencv/watch_preview.hpp"

#include "cli/stop_request.hpp"
#include "input/video/overlay.hpp"
#include "platform/plugin.hpp"
#include "text/terminal_text.hpp"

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
        recording_->write(frame.pixels, frame.frame_rate, frame.seconds);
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

// In a window, a file plays at its own speed.
void Preview::wait_until_due(double seconds) {
    const auto due = *started_at_ + std::chrono::duration<double>(seconds);
    while (std::chrono::steady_clock::now() < due && !was_closed() && !stop_is_requested())
        std::this_thread::sleep_for(std::chrono::milliseconds(3));
}

} // namespace guardbar::cli
