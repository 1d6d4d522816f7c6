#pragma once

#include "input/video/ffmpeg/handles.hpp"

#include <opencv2/core/mat.hpp>

#include <tuple>

namespace guardbar::video::ffmpeg {

/// Converts between FFmpeg's frames and BGR. Each frame may have a size and a pixel format of its own.
class ColorConverter {
public:
    cv::Mat to_bgr(const AVFrame& frame);

    /// Into a frame of the same size.
    void from_bgr(const cv::Mat& pixels, AVFrame& frame);

private:
    SwsContext* scaler_for(cv::Size size, int from, int to);

    Owned<SwsContext> scaler_;
    std::tuple<cv::Size, int, int> made_for_;
};

} // namespace guardbar::video::ffmpeg
