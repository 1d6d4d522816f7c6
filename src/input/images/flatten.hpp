#pragma once

#include <opencv2/core/mat.hpp>

namespace guardbar {

/// Opaque 8-bit grey or BGR, from grey, grey and alpha, BGR or BGRA of any depth.
/// With `red_first` the input is RGB or RGBA, and may be changed in place.
/// Deep samples are scaled by the range that they use, since cameras keep 10 or 12 bits in 16.
/// What is transparent takes a shade against which the ink shows.
cv::Mat flatten(const cv::Mat& stored, bool red_first);

} // namespace guardbar
