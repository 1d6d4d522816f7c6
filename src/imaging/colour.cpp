#include "imaging/colour.hpp"

#include "reader/simd/luma.hpp"

#include <opencv2/core.hpp>

namespace guardbar {

cv::Mat bgr_to_grey(const cv::Mat& bgr) {
    cv::Mat grey(bgr.size(), CV_8U);
    for (int y = 0; y < bgr.rows; ++y)
        simd::to_luma(bgr.ptr(y), bgr.channels(), simd::bgr_luma_weights, bgr.cols, grey.ptr(y));
    return grey;
}

cv::Mat grey_to_bgr(const cv::Mat& grey) {
    cv::Mat bgr;
    cv::merge(std::vector{grey, grey, grey}, bgr);
    return bgr;
}

void swap_red_and_blue(cv::Mat& pixels) {
    for (int y = 0; y < pixels.rows; ++y)
        simd::swap_red_and_blue(pixels.ptr(y), pixels.channels(), pixels.cols);
}

} // namespace guardbar
