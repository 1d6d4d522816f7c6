#pragma once

#include <opencv2/core/mat.hpp>

#include <optional>

namespace guardbar {

/// The grey level on which a picture with transparent parts shows its bars. The picture has 8 bits a channel,
/// and its last channel is alpha. Nothing if every pixel is as opaque as the next.
std::optional<int> backdrop_grey(const cv::Mat& image);

} // namespace guardbar
