#include "imaging/imgproc.hpp"

extern "C" const guardbar::Imgproc* guardbar_imgproc() {
    static const guardbar::Imgproc functions = {
        .convert_color = [](cv::InputArray from, cv::OutputArray to,
                            int code) { cv::cvtColor(from, to, code); },
        .resize = cv::resize,
        .warp_affine =
            [](cv::InputArray from, cv::OutputArray to, cv::InputArray matrix, cv::Size size, int flags,
               const cv::Scalar& outside) {
                cv::warpAffine(from, to, matrix, size, flags, cv::BORDER_CONSTANT, outside);
            },
        .filter_separably = cv::sepFilter2D,
        .gaussian_kernel = cv::getGaussianKernel,
        .intersect_convex = cv::intersectConvexConvex,
        .polylines = cv::polylines,
        .circle = cv::circle,
        .put_text = cv::putText,
        .text_size = cv::getTextSize};
    return &functions;
}
