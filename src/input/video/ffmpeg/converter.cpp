#include "input/video/ffmpeg/converter.hpp"

#include "input/video/ffmpeg/errors.hpp"

#include <guardbar/error.hpp>

#include <array>

namespace guardbar::video::ffmpeg {
namespace {

// FFmpeg's vector code works on whole blocks of pixels, and so reaches past the end of a row.
constexpr int block_pixels = 32;

cv::Mat padded_bgr(cv::Size size) {
    const int padded_width = (size.width / block_pixels + 2) * block_pixels;
    return cv::Mat(size.height, padded_width, CV_8UC3).colRange(0, size.width);
}

} // namespace

cv::Mat ColorConverter::to_bgr(const AVFrame& frame) {
    cv::Mat pixels = padded_bgr({frame.width, frame.height});
    const std::array<std::uint8_t*, 4> planes = {pixels.data};
    const std::array<int, 4> strides = {static_cast<int>(pixels.step)};
    check(sws_scale(scaler_for(pixels.size(), frame.format, AV_PIX_FMT_BGR24), frame.data, frame.linesize, 0,
                    frame.height, planes.data(), strides.data()));
    return pixels;
}

void ColorConverter::from_bgr(const cv::Mat& pixels, AVFrame& frame) {
    cv::Mat padded = padded_bgr(pixels.size());
    pixels.copyTo(padded);
    const std::array<const std::uint8_t*, 4> planes = {padded.data};
    const std::array<int, 4> strides = {static_cast<int>(padded.step)};
    check(sws_scale(scaler_for(pixels.size(), AV_PIX_FMT_BGR24, frame.format), planes.data(), strides.data(),
                    0, pixels.rows, frame.data, frame.linesize));
}

// sws_getCachedContext() would make a new one for every frame in JPEG's pixel formats.
SwsContext* ColorConverter::scaler_for(cv::Size size, int from, int to) {
    if (!scaler_ || made_for_ != std::tuple(size, from, to)) {
        scaler_.reset(sws_getContext(size.width, size.height, static_cast<AVPixelFormat>(from), size.width,
                                     size.height, static_cast<AVPixelFormat>(to), SWS_BICUBIC, nullptr,
                                     nullptr, nullptr));
        made_for_ = {size, from, to};
    }
    if (!scaler_)
        throw Error("its pixel format cannot be converted");
    return scaler_.get();
}

} // namespace guardbar::video::ffmpeg
