#pragma once

#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <functional>
#include <string>

// What the video and window plug-ins offer. FFmpeg and OpenCV's highgui are slow to load.
// Their functions return objects made with `new`, and their Errors give the cause alone.
namespace guardbar::video {

/// Frames a second: what a camera is asked for by default, and a video that gives none is taken to have.
inline constexpr double usual_frame_rate = 30;

struct CaptureRequest {
    std::string address; ///< A camera's device path, or a URL that FFmpeg knows.
    bool camera = false;
    cv::Size size;                        ///< For a camera.
    double frame_rate = usual_frame_rate; ///< For a camera.
    double timeout_seconds = 86'400;    ///< For the source's first answer, and for each frame but the first.
    std::function<bool()> is_cancelled; ///< Asked during every wait, if it is set.
};

struct CapturedFrame {
    cv::Mat pixels;  ///< Upright and BGR; empty once no more will come.
    double step = 0; ///< Seconds since the frame before, by the source's clock or else by its frame rate.
};

class Capture {
public:
    virtual ~Capture() = default;

    /// Passes over what cannot be decoded. It waits for `extra_seconds` longer than the timeout.
    virtual CapturedFrame read(double extra_seconds) = 0;

    /// Whether it was the timeout that ended the frames.
    virtual bool timed_out() const = 0;

    /// Whether the source has said where it ends. This turns false if it goes on past that.
    virtual bool has_known_length() const = 0;

    /// Whether its frames carry the times at which they were taken.
    virtual bool has_clock() const = 0;

    /// Whether a server has sent a still picture.
    virtual bool is_snapshot() const = 0;

    /// 0 where the source does not say.
    virtual double frame_rate() const = 0;

    /// The last damage that was met, or nothing.
    virtual std::string complaint() const = 0;
};

struct EncoderRequest {
    std::string address;
    std::string container; ///< By FFmpeg's name, as is the codec.
    std::string codec;
    cv::Size size;
    double frame_rate = 0;
};

class Encoder {
public:
    virtual ~Encoder() = default;

    /// A BGR frame of the size that was asked for. It is shown from its slot, counted in frame intervals,
    /// until that of the next, which must be later.
    virtual void write(const cv::Mat& frame, std::int64_t slot) = 0;

    /// Completes the file.
    virtual void finish() = 0;
};

class Window {
public:
    virtual ~Window() = default;

    virtual void show(const cv::Mat& frame) = 0;

    /// Handles pending events. True after q, Esc or the close button.
    virtual bool wants_to_close() = 0;
};

using OpenCapture = Capture*(const CaptureRequest&);
using OpenEncoder = Encoder*(const EncoderRequest&);
using OpenWindow = Window*(const std::string& title);

} // namespace guardbar::video
