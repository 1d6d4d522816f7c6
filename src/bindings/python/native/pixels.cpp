#include "pixels.hpp"

#include "input/images/raster_mat.hpp"

#include <opencv2/core.hpp>

#include <bit>
#include <cstring>
#include <limits>

namespace guardbar::python {
namespace {

int depth_of(const pybind11::buffer_info& array) {
    constexpr std::pair<std::string_view, int> depths[] = {{"B", CV_8U},  {"?", CV_8U},  {"H", CV_16U},
                                                           {"h", CV_16S}, {"i", CV_32S}, {"e", CV_16F},
                                                           {"f", CV_32F}, {"d", CV_64F}};
    std::string_view code = array.format;
    if (code.starts_with('@') || code.starts_with('=') ||
        code.starts_with(std::endian::native == std::endian::little ? '<' : '>'))
        code.remove_prefix(1);
    for (const auto& [name, depth] : depths)
        if (name == code)
            return depth;
    throw Error("pixels must be uint8, uint16, int16, int32, bool or floats, in this machine's byte order; "
                "convert them with astype()");
}

/// Shares the array's memory if its rows are laid out as OpenCV's are.
cv::Mat matrix_of(const pybind11::buffer_info& array) {
    const auto channels = array.ndim == 3 ? array.shape[2] : 1;
    if (array.ndim < 2 || array.ndim > 3 || channels < 1 || channels > 4)
        throw Error("an array's shape must be (height, width) or (height, width, 1 to 4 channels)");
    const cv::Size size =
        checked_size(array.shape[1], array.shape[0], {.max_pixels = std::numeric_limits<int>::max()});
    const int type = CV_MAKETYPE(depth_of(array), static_cast<int>(channels));
    const auto item = array.itemsize;
    const auto channel_step = channels > 1 ? array.strides[2] : item;
    auto* const start = static_cast<std::uint8_t*>(array.ptr);
    if (channel_step == item && array.strides[1] == channels * item &&
        array.strides[0] >= size.width * channels * item &&
        (array.strides[0] | reinterpret_cast<std::intptr_t>(start)) % item == 0)
        return {size, type, start, static_cast<std::size_t>(array.strides[0])};

    cv::Mat packed(size, type);
    std::uint8_t* target = packed.data;
    for (int y = 0; y < size.height; ++y)
        for (int x = 0; x < size.width; ++x)
            for (int c = 0; c < channels; ++c, target += item)
                std::memcpy(target, start + y * array.strides[0] + x * array.strides[1] + c * channel_step,
                            item);
    return packed;
}

cv::Mat pixels_of(const pybind11::buffer_info& array, const std::string& layout) {
    cv::Mat pixels = matrix_of(array);
    if (layout == "rgb" || layout == "bgr")
        return array.format.ends_with('?') ? cv::Mat(pixels * 255) : pixels;
    if (layout == "nv12" && pixels.type() == CV_8UC1 && pixels.rows % 3 == 0)
        return pixels.rowRange(0, pixels.rows / 3 * 2);
    if (layout == "yuyv" && pixels.type() == CV_8UC2) {
        cv::Mat luma;
        cv::extractChannel(pixels, luma, 0);
        return luma;
    }
    throw Error(
        "layout is 'rgb', 'bgr', 'yuyv' for uint8 of shape (height, width, 2), or 'nv12' for uint8 of "
        "shape (height * 3 / 2, width)");
}

Page page_of_pixels(const cv::Mat& pixels, bool red_first, Pixels wanted) {
    const bool would_change = red_first && pixels.channels() >= 3 && pixels.depth() == CV_8U;
    return to_page({.pixels = raster_of(would_change ? pixels.clone() : pixels), .red_first = red_first},
                   wanted);
}

} // namespace

Page page_of_array(const pybind11::buffer_info& array, const std::string& layout, Pixels wanted) {
    return page_of_pixels(pixels_of(array, layout), layout == "rgb", wanted);
}

Frame frame_of_array(const pybind11::buffer_info& array, const std::string& layout) {
    const cv::Mat given = pixels_of(array, layout);
    const Raster pixels = given.type() == CV_8UC3
                              ? raster_of(given)
                              : page_of_pixels(given, layout == "rgb", Pixels::grey).pixels;
    Frame frame{pixels, pixels.view()};
    if (pixels.channels == 3 && layout == "rgb")
        frame.view.format = PixelFormat::rgb;
    return frame;
}

} // namespace guardbar::python
