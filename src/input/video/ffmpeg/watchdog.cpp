#include "input/video/ffmpeg/watchdog.hpp"

namespace guardbar::video::ffmpeg {
namespace {

// Nothing decodes before a key frame, and encoders commonly send one every 10 s: twice the default timeout.
// Telling the format of a raw stream can take as long again.
constexpr double timeouts_for_first_frame = 4;
constexpr double goodbye_seconds = 0.2; // one short write, with no reply awaited

} // namespace

void Watchdog::await_next_frame(double extra_seconds) {
    frame_seconds_ = timeout_seconds_ + extra_seconds;
    since_ = std::chrono::steady_clock::now();
}

void Watchdog::await_goodbye() {
    frame_seconds_ = goodbye_seconds;
    since_ = std::chrono::steady_clock::now();
    is_cancelled_ = nullptr;
    timed_out_ = false;
}

bool Watchdog::must_stop() {
    const std::chrono::duration<double> waited = std::chrono::steady_clock::now() - since_;
    timed_out_ = timed_out_ || waited.count() > allowed_seconds();
    return timed_out_ || (is_cancelled_ && is_cancelled_());
}

double Watchdog::allowed_seconds() const {
    if (frame_seconds_)
        return *frame_seconds_;
    const bool alive = answered_ || (bytes_ != nullptr && bytes_->bytes_read > 0);
    return timeout_seconds_ * (alive ? timeouts_for_first_frame : 1);
}

} // namespace guardbar::video::ffmpeg
