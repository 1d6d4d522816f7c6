#pragma once

#include <opencv2/core/mat.hpp>

#include <cstdint>
#include <string>

// What the video and window plug-ins offer. OpenCV's videoio and highgui take a third of a second to load.
// Their functions return objects made with `new`, and their Errors give the cause alone.
namespace guardbar::video {

struct CaptureRequest {
    std::string address; ///< A camera's device path, or a URL that FFmpeg knows.
    bool camera = false;
    cv::Size size;                   ///< For a camera.
    double frame_rate = 0;           ///< For a camera; 0 leaves it alone.
    double timeout_seconds = 86'400; ///< For opening and for each frame.
};

class Capture {
public:
    virtual ~Capture() = default;

    /// The next frame, upright and BGR; empty at the end or on failure.
    virtual cv::Mat read() = 0;

    /// When the last frame is shown, by the source's own clock.
    virtual double position_seconds() const = 0;

    /// These are 0 or less where the source does not say.
    virtual double frame_rate() const = 0;
    virtual std::int64_t frame_count() const = 0;

    /// The last error that the decoder met, or nothing.
    virtual std::string complaint() const = 0;
};

struct EncoderRequest {
    std::string address;
    std::string codec; ///< A FourCC.
    cv::Size size;
    double frame_rate = 0;
};

class Encoder {
public:
    virtual ~Encoder() = default;

    /// A BGR frame of the size that was asked for.
    virtual void write(const cv::Mat& frame) = 0;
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
