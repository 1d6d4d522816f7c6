#include "input/images/decoder.hpp"

#include <cstring>
#include <sstream>

namespace guardbar {

void mark_truncated(StoredPage& page, int first_missing_row) {
    const Raster& pixels = page.pixels;
    for (int y = first_missing_row; y < pixels.rows; ++y)
        std::memset(pixels.row(y), pixels.depth == Depth::byte ? 128 : 0, pixels.row_bytes());
    page.warning = truncated_warning;
}

cv::Size checked_size(std::uint64_t width, std::uint64_t height, const FileLimits& limits) {
    // As libpng's. Beyond it, a picture a few pixels thick would cost far more in row buffers than in pixels.
    constexpr std::uint64_t max_side_pixels = 1'000'000;
    if (width == 0 || height == 0)
        throw Error("the picture has no pixels");
    const bool too_long = width > max_side_pixels || height > max_side_pixels;
    if (!too_long && width * height <= limits.max_pixels)
        return {static_cast<int>(width), static_cast<int>(height)};
    std::ostringstream message;
    message << width << " x " << height << " pixels is over the limit of ";
    if (too_long)
        message << max_side_pixels << " a side";
    else
        message << static_cast<double>(limits.max_pixels) / 1e6 << " megapixels (--max-megapixels)";
    throw Error(message.str());
}

void check_page_count(std::uint64_t pages, const FileLimits& limits) {
    if (pages > static_cast<std::uint64_t>(std::max(limits.max_pages, 0)))
        throw Error("more pages than the limit of " + std::to_string(limits.max_pages) + " (--max-pages)");
}

void throw_corrupt(std::string_view type, std::string_view cause) {
    throw Error("cannot read this " + std::string(type) + " file: " + std::string(cause));
}

} // namespace guardbar
