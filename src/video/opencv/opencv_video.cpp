#include "video/plugins.hpp"

#include <guardbar/error.hpp>

#include <opencv2/core/utils/logger.hpp>
#include <opencv2/videoio.hpp>

#include <dlfcn.h>

#include <array>
#include <cstdarg>
#include <cstdio>
#include <mutex>
#include <utility>

namespace guardbar::video {
namespace {

// cv::VideoCapture says only that it failed. The cause is in FFmpeg's log, which would otherwise go to the
// terminal. Decoders log from threads of their own, so there is one record for the process.
class FfmpegLog {
public:
    static FfmpegLog& get() {
        static auto* log = new FfmpegLog; // never destroyed: a stalled capture may outlive main()
        return *log;
    }

    std::string take() {
        const std::lock_guard lock(mutex_);
        return std::exchange(last_, {});
    }

private:
    using Callback = void(void*, int, const char*, va_list);

    FfmpegLog() {
        cv::utils::logging::setLogLevel(cv::utils::logging::LOG_LEVEL_SILENT);
        if (void* set_callback = dlsym(RTLD_DEFAULT, "av_log_set_callback"))
            reinterpret_cast<void (*)(Callback*)>(set_callback)(record);
    }

    static void record(void*, int level, const char* format, va_list arguments) {
        constexpr int error_level = 16; // AV_LOG_ERROR; an HTTP status comes as a mere warning
        if (level > error_level && !std::string_view(format).starts_with("HTTP error"))
            return;
        std::array<char, 256> line{};
        std::vsnprintf(line.data(), line.size(), format, arguments);
        const std::string_view text = line.data();
        const std::lock_guard lock(get().mutex_);
        get().last_ = text.substr(0, text.find_first_of("\r\n"));
    }

    std::mutex mutex_;
    std::string last_;
};

class OpenCvCapture final : public Capture {
public:
    explicit OpenCvCapture(const CaptureRequest& request) {
        FfmpegLog::get().take();
        if (request.camera)
            open_camera(request);
        else
            open_url(request);
        if (!capture_.isOpened())
            throw Error(FfmpegLog::get().take());
    }

    cv::Mat read() override {
        cv::Mat frame;
        if (capture_.read(frame) && quarter_turns_ != 0)
            cv::rotate(frame, frame, quarter_turns_ - 1); // cv::RotateFlags count the turns from 0
        return frame;
    }

    double position_seconds() const override { return capture_.get(cv::CAP_PROP_POS_MSEC) / 1000; }
    double frame_rate() const override { return capture_.get(cv::CAP_PROP_FPS); }
    std::int64_t frame_count() const override {
        return static_cast<std::int64_t>(std::clamp(capture_.get(cv::CAP_PROP_FRAME_COUNT), 0.0, 1e15));
    }
    std::string complaint() const override { return FfmpegLog::get().take(); }

private:
    void open_camera(const CaptureRequest& request) {
        if (!capture_.open(request.address, cv::CAP_V4L2))
            return;
        // Uncompressed, 1280x720 crosses USB 2 at only 10 frames a second.
        capture_.set(cv::CAP_PROP_FOURCC, cv::VideoWriter::fourcc('M', 'J', 'P', 'G'));
        capture_.set(cv::CAP_PROP_FRAME_WIDTH, request.size.width);
        capture_.set(cv::CAP_PROP_FRAME_HEIGHT, request.size.height);
        if (request.frame_rate > 0)
            capture_.set(cv::CAP_PROP_FPS, request.frame_rate);
    }

    void open_url(const CaptureRequest& request) {
        const int milliseconds = static_cast<int>(request.timeout_seconds * 1000);
        if (!capture_.open(
                request.address, cv::CAP_FFMPEG,
                {cv::CAP_PROP_OPEN_TIMEOUT_MSEC, milliseconds, cv::CAP_PROP_READ_TIMEOUT_MSEC, milliseconds}))
            return;
        capture_.set(cv::CAP_PROP_ORIENTATION_AUTO, 0);
        // OpenCV 4.6 alone gives the angle anticlockwise, and so turns a phone's video upside down.
        const int clockwise = cv::getVersionMajor() == 4 && cv::getVersionMinor() == 6 ? -1 : 1;
        const int turns = clockwise * cvRound(capture_.get(cv::CAP_PROP_ORIENTATION_META) / 90);
        quarter_turns_ = (turns % 4 + 4) % 4;
    }

    cv::VideoCapture capture_;
    int quarter_turns_ = 0; ///< Clockwise.
};

class OpenCvEncoder final : public Encoder {
public:
    explicit OpenCvEncoder(const EncoderRequest& request) {
        FfmpegLog::get().take();
        const std::string& codec = request.codec;
        if (!writer_.open(request.address, cv::CAP_FFMPEG,
                          cv::VideoWriter::fourcc(codec[0], codec[1], codec[2], codec[3]), request.frame_rate,
                          request.size))
            throw Error("FFmpeg cannot encode " + codec + " here: " + FfmpegLog::get().take());
    }

    void write(const cv::Mat& frame) override { writer_.write(frame); }

private:
    cv::VideoWriter writer_;
};

} // namespace

extern "C" Capture* guardbar_open_capture(const CaptureRequest& request) {
    return new OpenCvCapture(request);
}

extern "C" Encoder* guardbar_open_encoder(const EncoderRequest& request) {
    return new OpenCvEncoder(request);
}

} // namespace guardbar::video
