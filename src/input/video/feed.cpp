#include "input/video/feed.hpp"

#include <guardbar/error.hpp>

#include <opencv2/core.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <utility>

namespace guardbar::video {
namespace {

using namespace std::chrono_literals;

constexpr auto retry_pause = 250ms;
constexpr auto stop_patience = 500ms;
// A stream that comes in bursts is silent for as long as each one lasts. HLS segments last 10 s at most.
constexpr double longest_burst_seconds = 15;
constexpr double rate_tolerance = 0.005; // as a share: 29.97 frames a second will do for 30

double clock_seconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::string in_seconds(double seconds) {
    std::ostringstream text;
    text << seconds << " s";
    return text.str();
}

// A thread that was left behind may still be using its libraries' static objects.
void exit_before_destructors(int status, void*) {
    std::fflush(nullptr);
    std::_Exit(status);
}

class Reader {
public:
    Reader(Source source, double retry_seconds, Mailbox& mailbox)
        : source_(std::move(source)), retry_seconds_(retry_seconds), mailbox_(mailbox) {
        source_.request.is_cancelled = [this] { return stopped(); };
    }

    void run() {
        std::unique_ptr<Capture> capture = open_capture(source_);
        while (capture) {
            const bool gave_frames = pass_on_frames(*capture);
            if (stopped())
                return;
            if (!live_)
                return end_file(*capture);
            const std::string cause = why_frames_stopped(*capture);
            const bool was_snapshot = gave_frames && capture->is_snapshot() && !capture->timed_out();
            capture.reset(); // a camera cannot be opened again while we hold it
            if (frames_ == 0)
                throw Error(cause);
            capture = was_snapshot ? next_snapshot() : reopen(cause);
        }
    }

private:
    bool stopped() { return mailbox_.closes_within(0ms); }
    bool is_camera() const { return source_.kind == SourceKind::camera; }
    void notify(const std::string& notice) { mailbox_.notify(source_.name + ": " + notice); }

    // Returns whether there were any.
    bool pass_on_frames(Capture& capture) {
        const std::int64_t before = frames_;
        while (!stopped()) {
            CapturedFrame captured = capture.read(expected_silence(capture));
            live_ = live_ || is_camera() ||
                    (source_.kind == SourceKind::stream &&
                     (capture.is_snapshot() || !capture.has_known_length()));
            if (captured.pixels.empty())
                break;
            if (frames_ == 0)
                begin(captured.pixels.size(), capture.frame_rate());
            if (std::exchange(lost_at_, std::nullopt))
                notify("connected again");
            post(std::move(captured), capture);
        }
        return frames_ > before;
    }

    double expected_silence(const Capture& capture) const {
        if (is_camera())
            return capture.frame_rate() > 0 ? 1 / capture.frame_rate() : 0;
        return live_ ? std::clamp(seconds_ - (clock_seconds() - started_at_), 0.0, longest_burst_seconds) : 0;
    }

    void begin(cv::Size size, double rate) {
        started_at_ = clock_seconds();
        if (source_.size_is_asked_for && size != source_.request.size)
            notify(cv::format("the camera's nearest size is %dx%d", size.width, size.height));
        if (source_.rate_is_asked_for && rate <= 0)
            notify("the camera's frame rate cannot be set");
        else if (source_.rate_is_asked_for &&
                 std::abs(rate / source_.request.frame_rate - 1) > rate_tolerance)
            notify(cv::format("the camera's nearest rate is %.4g frames a second", rate));
    }

    // A live stream's own clock spreads out the frames of a burst. Ours covers gaps and clockless streams.
    void post(CapturedFrame captured, const Capture& capture) {
        const bool is_timed = !live_ || capture.has_clock();
        const double step = is_timed ? captured.step : 0;
        seconds_ += step;
        if (live_ && frames_ > 0) {
            seconds_ = std::max(seconds_, clock_seconds() - started_at_);
            // At twice its own speed a burst is soon caught up with, yet its frames need not be dropped.
            const double pause = posted_at_ + std::min(step, 1 / usual_frame_rate) / 2 - clock_seconds();
            mailbox_.await_room(std::chrono::duration<double>(pause));
        }
        const double rate = is_timed || is_camera() ? capture.frame_rate() : 0;
        mailbox_.post({std::move(captured.pixels), frames_++, seconds_, rate, live_});
        posted_at_ = clock_seconds();
    }

    void end_file(const Capture& capture) {
        if (capture.timed_out())
            throw Error("the download stalled after " + std::to_string(frames_) + " frames");
        const std::string complaint = without_passwords(capture.complaint());
        if (frames_ == 0)
            throw Error("no frame of it can be read" + (complaint.empty() ? "" : " (" + complaint + ")"));
        if (!complaint.empty())
            notify("the video is damaged, and was read as far as it could be (" + complaint + ")");
    }

    std::string why_frames_stopped(const Capture& capture) const {
        if (is_camera())
            return "the camera sends no frames";
        if (frames_ == 0) {
            const std::string complaint = without_passwords(capture.complaint());
            return (capture.timed_out() ? "no video arrived in time"
                                        : "the stream ended before its first frame") +
                   (complaint.empty() ? "" : " (" + complaint + ")");
        }
        return capture.timed_out()
                   ? "the stream stalled: no frame for " + in_seconds(source_.request.timeout_seconds)
                   : "the stream was dropped";
    }

    std::unique_ptr<Capture> next_snapshot() {
        if (mailbox_.closes_within(retry_pause))
            return nullptr;
        try {
            return open_capture(source_);
        } catch (const Error& error) {
            return reopen(error.what());
        }
    }

    // The time allowed runs until a frame arrives, so a server that only accepts and hangs up cannot renew
    // it.
    std::unique_ptr<Capture> reopen(const std::string& cause) {
        if (stopped())
            return nullptr;
        if (retry_seconds_ <= 0)
            throw Error(cause);
        if (!lost_at_) {
            notify(cause + "; trying again for " + in_seconds(retry_seconds_));
            lost_at_ = clock_seconds();
        }
        std::string last_cause = cause;
        while (clock_seconds() - *lost_at_ < retry_seconds_) {
            if (mailbox_.closes_within(retry_pause))
                return nullptr;
            try {
                return open_capture(source_);
            } catch (const Error& error) {
                last_cause = error.what();
            }
        }
        throw Error("gave up after " + in_seconds(retry_seconds_) + ": " + last_cause);
    }

    Source source_;
    double retry_seconds_;
    Mailbox& mailbox_;
    std::int64_t frames_ = 0;
    bool live_ = false;  ///< Once a source has shown itself to be live, it stays so.
    double seconds_ = 0; ///< The last frame's time.
    double started_at_ = 0;
    double posted_at_ = 0;
    std::optional<double> lost_at_;
};

} // namespace

Feed::Feed(const Source& source, double retry_seconds)
    : thread_([source, retry_seconds, mailbox = mailbox_] {
          try {
              Reader(source, retry_seconds, *mailbox).run();
              mailbox->end("");
          } catch (const std::exception& error) {
              mailbox->end(source.name + ": " + error.what());
          }
      }) {}

Feed::~Feed() {
    mailbox_->close();
    // Ctrl-C should not wait for a host's look-up or a pipe's read, which cannot be interrupted.
    if (mailbox_->ends_within(stop_patience)) {
        thread_.join();
        return;
    }
    thread_.detach();
    on_exit(exit_before_destructors, nullptr);
}

} // namespace guardbar::video
