#pragma once

#include <opencv2/imgproc.hpp>

namespace guardbar {

/// The functions of OpenCV's imgproc module that guardbar uses. Loading that module takes longer than
/// decoding a photo, and scanning an ordinary one needs none of them.
struct Imgproc {
    void (*convert_color)(cv::InputArray, cv::OutputArray, int code);
    decltype(&cv::resize) resize;
    void (*warp_affine)(cv::InputArray, cv::OutputArray, cv::InputArray, cv::Size, int flags,
                        const cv::Scalar& outside);
    decltype(&cv::sepFilter2D) filter_separably;
    decltype(&cv::getGaussianKernel) gaussian_kernel;
    decltype(&cv::intersectConvexConvex) intersect_convex;
    void (*polylines)(cv::InputOutputArray, cv::InputArrayOfArrays, bool, const cv::Scalar&, int, int, int);
    decltype(&cv::circle) circle;
    decltype(&cv::putText) put_text;
    decltype(&cv::getTextSize) text_size;
};

/// Loads them on first use. Throws Error if that fails.
const Imgproc& imgproc();

} // namespace guardbar
