#pragma once

#include <opencv2/core/mat.hpp>

// The conversions that every colour picture needs, which therefore load no plug-in. All are of 8 bits.
namespace guardbar {

/// With the weights that scan() gives to the channels.
cv::Mat bgr_to_grey(const cv::Mat& bgr);

cv::Mat grey_to_bgr(const cv::Mat& grey);

/// In place, for 3 or 4 channels.
void swap_red_and_blue(cv::Mat& pixels);

} // namespace guardbar
