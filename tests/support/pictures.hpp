#pragma once

#include "support/canvas.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::test {

/// Turned clockwise about its middle, on a white square.
cv::Mat turned(const cv::Mat& picture, float degrees);

/// Blurred in linear light, as by a lens.
cv::Mat defocused(const cv::Mat& picture, double sigma);

cv::Mat joined(const cv::Mat& first, const cv::Mat& second, bool side_by_side);

/// The part of a drawing between two shares of its width, and two of its height.
cv::Mat part_of(const cv::Mat& picture, double left, double right, double top = 0, double bottom = 1);

} // namespace guardbar::test
