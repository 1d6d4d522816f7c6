#include "input/video/ffmpeg/converter.hpp"
#include "input/video/ffmpeg/errors.hpp"
#include "input/video/ffmpeg/track.hpp"

#include <guardbar/error.hpp>

#include <opencv2/core.hpp>

namespace guardbar::video::ffmpeg {
namespace {

// Each thread that decodes a frame of its own delays the results by a frame. Up to this size one keeps up.
constexpr int most_pixels_for_one_thread = 1920 * 1088;
// In a container that may be spliced, a longer step is a new clock, not a pause. FFmpeg's own program agrees.
constexpr double longest_step_seconds = 10;

Container open_or_explain(const CaptureRequest& request, Watchdog& watchdog) {
    start_log();
    try {
        return open_container(request, watchdog);
    } catch (const Error&) {
        if (watchdog.timed_out())
            throw Error("no video arrived in time");
        throw;
    }
}

int pixels_in_frame(const AVStream* stream) {
    const AVCodecParserContext* const parser = av_stream_get_parser(stream);
    const cv::Size2d size = parser != nullptr && parser->width > 0
                                ? cv::Size(parser->width, parser->height)
                                : cv::Size(stream->codecpar->width, stream->codecpar->height);
    return cv::saturate_cast<int>(size.area());
}

class FfmpegCapture final : public Capture {
public:
    explicit FfmpegCapture(const CaptureRequest& request)
        : is_camera_(request.camera), watchdog_(request),
          track_(open_or_explain(request, watchdog_), watchdog_) {}
    ~FfmpegCapture() override { watchdog_.await_goodbye(); }

    CapturedFrame read(double extra_seconds) override {
        if (frames_ > 0)
            watchdog_.await_next_frame(extra_seconds);
        if (!decode_frame())
            return {};
        CapturedFrame captured{converter_.to_bgr(*frame_), step_to_frame()};
        if (const int turns = track_.quarter_turns(); turns != 0) {
            cv::Mat upright;
            cv::rotate(captured.pixels, upright, turns - 1); // cv::RotateFlags count the turns from 0
            captured.pixels = upright;
        }
        ++frames_;
        return captured;
    }

    bool timed_out() const override { return watchdog_.timed_out(); }
    bool has_known_length() const override { return track_.has_known_length(); }
    bool has_clock() const override { return last_time_.has_value(); }
    bool is_snapshot() const override { return track_.container().is_snapshot; }

    double frame_rate() const override {
        const double in_codec = decoder_ ? av_q2d(decoder_->framerate) : 0;
        return !has_clock() && in_codec > 0 && in_codec < slowest_clock_rate ? in_codec : track_.frame_rate();
    }

    std::string complaint() const override {
        std::string logged = take_logged_error();
        return !logged.empty() ? logged : !damage_.empty() ? damage_ : track_.damage();
    }

private:
    bool decode_frame() {
        while (true) {
            const int result =
                decoder_ ? avcodec_receive_frame(decoder_.get(), frame_.get()) : AVERROR(EAGAIN);
            if (result >= 0)
                return true;
            if (result == AVERROR_EOF || (draining_ && result == AVERROR(EAGAIN)))
                return false;
            if (result != AVERROR(EAGAIN))
                damage_ = describe_error(result);
            if (!draining_)
                feed_decoder();
        }
    }

    // At the end, the null packet brings out the frames that the decoder held back.
    void feed_decoder() {
        const AVPacket* const packet = track_.next_packet();
        draining_ = packet == nullptr;
        if (!decoder_ && packet != nullptr)
            open_decoder(track_.stream());
        if (const int result = decoder_ ? avcodec_send_packet(decoder_.get(), packet) : 0; result < 0)
            damage_ = describe_error(result);
    }

    void open_decoder(const AVStream* stream) {
        const AVCodec* const codec = avcodec_find_decoder(stream->codecpar->codec_id);
        if (codec == nullptr)
            throw Error(std::string("FFmpeg has no decoder for its codec (") +
                        avcodec_get_name(stream->codecpar->codec_id) + ")");
        decoder_ = own(avcodec_alloc_context3(codec));
        check(avcodec_parameters_to_context(decoder_.get(), stream->codecpar));
        decoder_->pkt_timebase = stream->time_base;
        decoder_->thread_count = 0; // as many as there are cores
        if (!has_known_length() && pixels_in_frame(stream) <= most_pixels_for_one_thread)
            decoder_->thread_type = FF_THREAD_SLICE;
        check(avcodec_open2(decoder_.get(), codec, nullptr));
    }

    // A time that is missing, stands still or starts afresh gives way to the frame rate.
    double step_to_frame() {
        const std::optional<double> before = last_time_;
        const bool is_stamped =
            !is_camera_ && track_.has_clock() && frame_->best_effort_timestamp != AV_NOPTS_VALUE;
        if (is_stamped)
            last_time_ =
                static_cast<double>(frame_->best_effort_timestamp) * av_q2d(track_.stream()->time_base);
        const double rate = frame_rate();
        const double usual_step = frames_ == 0 ? 0 : 1 / (rate > 0 ? rate : usual_frame_rate);
        if (!before || !last_time_)
            return usual_step;
        if (!is_stamped)
            *last_time_ += usual_step;
        const double step = *last_time_ - *before;
        const bool may_be_spliced = (track_.container().format->iformat->flags & AVFMT_TS_DISCONT) != 0;
        return step <= 0 || (may_be_spliced && step > longest_step_seconds) ? usual_step : step;
    }

    bool is_camera_;
    Watchdog watchdog_;
    VideoTrack track_;
    Owned<AVCodecContext> decoder_;
    Owned<AVFrame> frame_ = own(av_frame_alloc());
    ColorConverter converter_;
    bool draining_ = false;
    std::int64_t frames_ = 0;
    std::optional<double> last_time_; ///< In seconds, by the source's clock.
    std::string damage_;
};

} // namespace

extern "C" Capture* guardbar_open_capture(const CaptureRequest& request) {
    return new FfmpegCapture(request);
}

} // namespace guardbar::video::ffmpeg
