#include "cli/opencv/option_values.hpp"

#include <guardbar/error.hpp>

#include <charconv>
#include <string>

namespace guardbar::cli {

cv::Size parse_picture_size(std::string_view text) {
    cv::Size size;
    const char* const end = text.data() + text.size();
    const char* const cross = std::from_chars(text.data(), end, size.width).ptr;
    if (cross == end || (*cross != 'x' && *cross != 'X') ||
        std::from_chars(cross + 1, end, size.height).ptr != end || size.empty())
        throw Error("--size takes a width and a height such as 1280x720, not '" + std::string(text) + "'");
    return size;
}

} // namespace guardbar::cli
