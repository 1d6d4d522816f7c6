#include <guardbar/error.hpp>
#include <guardbar/image_view.hpp>

#include <opencv2/core/mat.hpp>

#include <array>

namespace guardbar {
namespace {

std::ptrdiff_t bytes_per_pixel(PixelFormat format) {
    switch (format) {
    case PixelFormat::rgb:
    case PixelFormat::bgr:
        return 3;
    case PixelFormat::rgba:
    case PixelFormat::bgra:
        return 4;
    case PixelFormat::yuyv:
        return 2;
    default:
        return 1;
    }
}

PixelFormat pixel_format_of(const cv::Mat& image) {
    constexpr std::array by_channels = {PixelFormat::grey, PixelFormat::yuyv, PixelFormat::bgr,
                                        PixelFormat::bgra};
    if (image.depth() != CV_8U || image.dims > 2 || image.channels() > 4)
        throw Error("the image must have two dimensions and 1 to 4 channels of 8 bits");
    return by_channels.at(image.channels() - 1);
}

} // namespace

ImageView::ImageView(const std::uint8_t* pixels, int columns, int rows, PixelFormat layout,
                     std::ptrdiff_t row_bytes)
    : data(pixels), width(columns), height(rows), format(layout),
      stride(row_bytes != 0 ? row_bytes : columns * bytes_per_pixel(layout)) {
    if (width < 0 || height < 0)
        throw Error("the image has a negative width or height");
    if (data == nullptr && width > 0 && height > 0)
        throw Error("the image has a size but no pixels");
    if (stride < width * bytes_per_pixel(format))
        throw Error("the image's stride is shorter than one row of pixels");
}

ImageView::ImageView(const cv::Mat& image)
    : ImageView(image.data, image.cols, image.rows, pixel_format_of(image),
                image.empty() ? 0 : static_cast<std::ptrdiff_t>(image.step[0])) {}

} // namespace guardbar
