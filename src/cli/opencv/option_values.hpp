#pragma once

#include <opencv2/core/types.hpp>

#include <string_view>

namespace guardbar::cli {

/// Such as "1280x720". Throws Error.
cv::Size parse_picture_size(std::string_view text);

} // namespace guardbar::cli
