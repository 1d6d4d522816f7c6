#pragma once

#include <opencv2/core/mat.hpp>

#include <vector>

namespace guardbar {

/// The blue and red differences, Cb and Cr, of a BGR picture.
std::vector<cv::Mat> chroma_planes(const cv::Mat& bgr);

/// Whether some row or column crosses a stretch of strong stripes. It looks at a fraction of the pixels,
/// and spares most photos the scan of their colour planes.
bool has_stripes(const cv::Mat& plane);

} // namespace guardbar
