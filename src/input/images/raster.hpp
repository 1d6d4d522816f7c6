#pragma once

#include <guardbar/image_view.hpp>

#include <opencv2/core/types.hpp>

#include <memory>

namespace guardbar {

/// The bytes of one sample.
enum class Depth : std::uint8_t { byte = 1, word = 2, real = 4 };

/// Rows of pixels, which its copies share. It stands in for cv::Mat between a file and the reader, as loading
/// OpenCV's core takes about as long as scanning a photo.
struct Raster {
    Raster() = default;

    /// Its rows are not padded, and its samples are not initialized.
    explicit Raster(cv::Size size, int samples_a_pixel = 1, Depth sample_depth = Depth::byte);

    cv::Size size() const { return {cols, rows}; }
    int pixel_bytes() const { return channels * static_cast<int>(depth); }
    std::size_t row_bytes() const { return static_cast<std::size_t>(cols) * pixel_bytes(); }

    template <typename Sample = std::uint8_t>
    Sample* row(int y) const {
        return reinterpret_cast<Sample*>(data + y * stride);
    }

    /// These rows of the same pixels.
    Raster band(int first, int count) const;

    /// Of grey or BGR bytes.
    ImageView view() const {
        return {data, cols, rows, channels == 1 ? PixelFormat::grey : PixelFormat::bgr, stride};
    }

    std::uint8_t* data = nullptr;
    int cols = 0;
    int rows = 0;
    int channels = 1;
    Depth depth = Depth::byte;
    std::ptrdiff_t stride = 0;
    std::shared_ptr<void> owner;
};

} // namespace guardbar
