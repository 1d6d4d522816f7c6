#pragma once

#include "input/video/ffmpeg/handles.hpp"
#include "input/video/plugins.hpp"

#include <chrono>
#include <optional>

namespace guardbar::video::ffmpeg {

/// Ends FFmpeg's waits when the source has been silent for too long, or the capture is cancelled.
class Watchdog {
public:
    /// The wait for the first frame starts now.
    explicit Watchdog(const CaptureRequest& request)
        : is_cancelled_(request.is_cancelled), timeout_seconds_(request.timeout_seconds) {}
    Watchdog(const Watchdog&) = delete;
    Watchdog& operator=(const Watchdog&) = delete;

    AVIOInterruptCB callback() {
        return {[](void* self) { return static_cast<Watchdog*>(self)->must_stop() ? 1 : 0; }, this};
    }

    /// A source that has answered gets longer for its first frame.
    void note_answer() { answered_ = true; }

    /// Listens for a first byte for as long as the result lives.
    [[nodiscard]] auto listen_to(const AVIOContext* bytes) {
        bytes_ = bytes;
        const auto stop = [](Watchdog* self) { self->bytes_ = nullptr; };
        return std::unique_ptr<Watchdog, decltype(stop)>(this);
    }

    void await_next_frame(double extra_seconds);

    /// Leaves a moment in which to tell a server that the session is over.
    void await_goodbye();

    bool must_stop();
    bool timed_out() const { return timed_out_; }

private:
    double allowed_seconds() const;

    std::function<bool()> is_cancelled_;
    double timeout_seconds_;
    std::optional<double> frame_seconds_; ///< Allowed for each frame after the first.
    std::chrono::steady_clock::time_point since_ = std::chrono::steady_clock::now();
    const AVIOContext* bytes_ = nullptr;
    bool answered_ = false;
    bool timed_out_ = false;
};

} // namespace guardbar::video::ffmpeg
