#pragma once

#include <cstddef>
#include <cstdint>

namespace cv {
class Mat;
}

namespace guardbar {

/// Eight bits a channel. Of NV12 only the luma plane, which comes first, is read.
enum class PixelFormat : std::uint8_t { grey, rgb, bgr, rgba, bgra, yuyv, nv12 };

/// Pixels that the caller owns.
struct ImageView {
    /// `row_bytes` is the distance from one row to the next; 0 means that rows are not padded.
    /// Throws Error if the sizes contradict each other.
    ImageView(const std::uint8_t* pixels, int columns, int rows, PixelFormat layout = PixelFormat::grey,
              std::ptrdiff_t row_bytes = 0);

    /// An 8-bit matrix of 1 (grey), 2 (YUYV), 3 (BGR) or 4 (BGRA) channels. Throws Error for any other.
    ImageView(const cv::Mat& image);

    const std::uint8_t* data;
    int width;
    int height;
    PixelFormat format;
    std::ptrdiff_t stride;
};

} // namespace guardbar
