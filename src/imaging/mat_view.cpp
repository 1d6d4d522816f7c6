#include <guardbar/error.hpp>
#include <guardbar/image_view.hpp>

#include <opencv2/core/mat.hpp>

#include <array>

namespace guardbar {
namespace {

PixelFormat pixel_format_of(const cv::Mat& image) {
    constexpr std::array by_channels = {PixelFormat::grey, PixelFormat::yuyv, PixelFormat::bgr,
                                        PixelFormat::bgra};
    if (image.depth() != CV_8U || image.dims > 2 || image.channels() > 4)
        throw Error("the image must have two dimensions and 1 to 4 channels of 8 bits");
    return by_channels.at(image.channels() - 1);
}

} // namespace

ImageView::ImageView(const cv::Mat& image)
    : ImageView(image.data, image.cols, image.rows, pixel_format_of(image),
                image.empty() ? 0 : static_cast<std::ptrdiff_t>(image.step[0])) {}

} // namespace guardbar
