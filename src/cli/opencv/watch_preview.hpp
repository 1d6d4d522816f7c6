#pragma once

#include "cli/opencv/watch_run.hpp"
#include "input/video/mailbox.hpp"
#include "input/video/video_file.hpp"

namespace guardbar::cli {

/// The annotated frames, in a window and in a recording, where either is wanted.
class Preview {
public:
    /// Throws Error at once if the recording cannot be written.
    explicit Preview(const WatchRun& run);

    /// Draws on the frame's pixels.
    void show(const video::Frame& frame, const FrameScanner& scanner);

    bool was_closed();

    /// Closes the window and completes the recording.
    void finish();

private:
    void open_window();
    void wait_until_due(double seconds);

    const WatchRun& run_;
    std::optional<video::VideoFile> recording_;
    std::unique_ptr<video::Window> window_;
    std::optional<std::chrono::steady_clock::time_point> started_at_;
    bool closed_ = false;
};

} // namespace guardbar::cli
