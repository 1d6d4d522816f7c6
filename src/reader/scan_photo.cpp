#include "reader/scan_photo.hpp"

#include "reader/image/backdrop.hpp"
#include "reader/image/colour_difference.hpp"
#include "reader/image/grey.hpp"
#include "reader/image/stripes.hpp"
#include "reader/read_picture.hpp"

namespace guardbar {
namespace {

ScanResult scan_with_colours(const ImageView& image, const ScanOptions& options) {
    const auto colour_differences = [&](const auto& read) {
        std::vector<std::uint8_t> plane(static_cast<std::size_t>(image.width) * image.height);
        for (const int channel : outer_channels) {
            fill_colour_difference(image, channel, plane.data());
            if (has_stripes({plane.data(), image.width, image.height, image.width}))
                read({plane.data(), image.width, image.height});
        }
    };
    return read_picture(image, options, {colour_differences});
}

} // namespace

ScanResult scan_photo(const ImageView& image, const ScanOptions& options) {
    const int channels = bytes_per_pixel(image.format);
    if (channels < 3)
        return scan(image, options);
    const bool red_first = image.format == PixelFormat::rgba;
    const TransparentImage transparent{image.data, image.width,  image.height,
                                       channels,   image.stride, red_first};
    const std::optional<int> backdrop = channels == 4 ? backdrop_grey(transparent) : std::nullopt;
    if (!backdrop)
        return scan_with_colours(image, options);
    std::vector<std::uint8_t> opaque(std::size_t{3} * image.width * image.height);
    draw_over(*backdrop, transparent, opaque.data());
    return scan_with_colours(
        {opaque.data(), image.width, image.height, red_first ? PixelFormat::rgb : PixelFormat::bgr}, options);
}

} // namespace guardbar
