#pragma once

#include "input/images/bytes.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar {

/// The orientation, 1 to 8, in an EXIF block with or without its "Exif" prefix. 1, upright, if it has none.
int exif_orientation(Bytes exif);

cv::Size upright_size(cv::Size stored, int orientation);

/// Copies stored rows, from `first_row` on, to where a viewer shows them in `upright`. It spoils `rows`.
void place_rows(cv::Mat rows, int first_row, int orientation, cv::Mat& upright);

/// The picture as a viewer shows it. It may spoil `stored`.
cv::Mat turn_upright(const cv::Mat& stored, int orientation);

} // namespace guardbar
