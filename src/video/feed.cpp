#include "video/feed.hpp"

#include <guardbar/error.hpp>

#include <cstdio>
#include <cstdlib>
#include <sstream>

namespace guardbar::video {
namespace {

using namespace std::chrono_literals;

constexpr auto retry_pause = 250ms;
constexpr auto stop_patience = 500ms;
constexpr double usual_frame_rate = 30;
constexpr double fastest_frame_rate = 1000; // above it, a container has given its clock rate instead
constexpr int most_bad_frames = 100;        // in a row, before a damaged file counts as ended

double clock_seconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

std::string in_seconds(double seconds) {
    std::ostringstream text;
    text << seconds << " s";
    return text.str();
}

double frame_rate_of(const Capture& capture) {
    const double rate = capture.frame_rate();
    return rate > 0 && rate <= fastest_frame_rate ? rate : usual_frame_rate;
}

// A thread that was left behind may still be using OpenCV's static objects.
void exit_before_destructors(int status, void*) {
    std::fflush(nullptr);
    std::_Exit(status);
}

class Reader {
public:
    Reader(Source source, double retry_seconds, Mailbox& mailbox)
        : source_(std::move(source)), retry_seconds_(retry_seconds), mailbox_(mailbox) {}

    void run() {
        std::unique_ptr<Capture> capture = open_capture(source_);
        // A URL with a known number of frames is a file on a server.
        if (source_.kind == SourceKind::file ||
            (source_.kind == SourceKind::stream && capture->frame_count() > 1))
            return read_whole(*capture);
        while (capture) {
            const std::string cause = read_live(*capture);
            capture.reset(); // a camera cannot be opened again while we hold it
            if (frames_ == 0 && !stopped())
                throw Error(cause);
            capture = reopen(cause);
        }
    }

private:
    bool stopped() { return mailbox_.closes_within(0ms); }
    void notify(const std::string& notice) { mailbox_.notify(source_.name + ": " + notice); }

    void read_whole(Capture& capture) {
        const double rate = frame_rate_of(capture);
        double seconds = 0;
        for (int failures = 0; failures < most_bad_frames && !stopped();) {
            const double asked_at = clock_seconds();
            cv::Mat pixels = capture.read();
            if (pixels.empty() && source_.kind == SourceKind::stream && timed_out(asked_at))
                throw Error("the download stalled after " + std::to_string(frames_) + " frames");
            failures = pixels.empty() ? failures + 1 : 0;
            if (pixels.empty())
                continue;
            // The last frames of a file, which the decoder held back, come without a time.
            const double position = capture.position_seconds();
            seconds = frames_ == 0 ? 0 : position > seconds ? position : seconds + 1 / rate;
            mailbox_.post({std::move(pixels), frames_++, seconds, rate});
        }
        const std::string complaint = capture.complaint();
        if (frames_ == 0 && !stopped())
            throw Error("no frame of it can be read");
        if (!complaint.empty())
            notify("the video is damaged, and was read as far as it could be (" + complaint + ")");
    }

    bool timed_out(double asked_at) const {
        return clock_seconds() - asked_at >= source_.request.timeout_seconds;
    }

    // Returns why the frames stopped.
    std::string read_live(Capture& capture) {
        const double rate = frame_rate_of(capture);
        while (!stopped()) {
            const double asked_at = clock_seconds();
            cv::Mat pixels = capture.read();
            const bool stalled = timed_out(asked_at);
            if (!pixels.empty())
                post_live(std::move(pixels), rate);
            else if (source_.kind == SourceKind::camera)
                return "the camera sends no frames";
            else if (!stalled)
                return "the stream was dropped";
            // The timeout can itself push out the frame that the decoder was holding.
            if (stalled && source_.kind == SourceKind::stream)
                return "the stream stalled: no frame for " + in_seconds(source_.request.timeout_seconds);
        }
        return "";
    }

    void post_live(cv::Mat pixels, double rate) {
        if (frames_ == 0)
            started_at_ = clock_seconds();
        const cv::Size wanted = source_.request.size;
        if (frames_ == 0 && source_.size_is_asked_for && pixels.size() != wanted)
            notify("the camera's nearest size is " + std::to_string(pixels.cols) + "x" +
                   std::to_string(pixels.rows));
        if (lost_at_)
            notify("connected again");
        lost_at_.reset();
        mailbox_.post({std::move(pixels), frames_++, clock_seconds() - started_at_, rate, true});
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
    double started_at_ = 0;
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
    // cv::VideoCapture cannot be interrupted, and Ctrl-C should not have to wait for a stalled source.
    if (mailbox_->ends_within(stop_patience)) {
        thread_.join();
        return;
    }
    thread_.detach();
    on_exit(exit_before_destructors, nullptr);
}

} // namespace guardbar::video
