#include "scan/grey.hpp"

#include "imaging/imgproc.hpp"

#include <guardbar/error.hpp>

#include <limits>

namespace guardbar {
namespace {

struct Conversion {
    int channels;
    int code;
};

Conversion conversion_to_grey(PixelFormat format) {
    switch (format) {
    case PixelFormat::rgb:
        return {3, cv::COLOR_RGB2GRAY};
    case PixelFormat::bgr:
        return {3, cv::COLOR_BGR2GRAY};
    case PixelFormat::rgba:
        return {4, cv::COLOR_RGBA2GRAY};
    case PixelFormat::bgra:
        return {4, cv::COLOR_BGRA2GRAY};
    case PixelFormat::yuyv:
        return {2, 0};
    default:
        return {1, 0};
    }
}

} // namespace

Plane grey_plane(const ImageView& image, std::vector<std::uint8_t>& storage) {
    // The sampler addresses pixels with 32 bits.
    constexpr std::ptrdiff_t max_plane_bytes = std::numeric_limits<std::int32_t>::max();
    const Conversion conversion = conversion_to_grey(image.format);
    const int width = std::max(image.width, 2);
    const int height = std::max(image.height, 2);
    if (static_cast<std::ptrdiff_t>(width) * height > max_plane_bytes)
        throw Error("the image has more than 2,147 megapixels");
    const bool thin = width != image.width || height != image.height;
    if (conversion.channels == 1 && !thin && image.stride <= max_plane_bytes / height)
        return {image.data, width, height, image.stride};

    storage.resize(static_cast<std::size_t>(width) * height);
    const cv::Mat source(image.height, image.width, CV_8UC(conversion.channels),
                         const_cast<std::uint8_t*>(image.data), static_cast<std::size_t>(image.stride));
    cv::Mat whole(height, width, CV_8U, storage.data());
    cv::Mat part = whole(cv::Rect(0, 0, image.width, image.height));
    if (conversion.channels == 1)
        source.copyTo(part);
    else if (conversion.channels == 2)
        cv::extractChannel(source, part, 0);
    else
        imgproc().convert_color(source, part, conversion.code);
    if (thin)
        cv::repeat(part.clone(), height / image.height, width / image.width, whole);
    return {storage.data(), width, height, width};
}

} // namespace guardbar
