#pragma once

#include "reader/claims/trace.hpp"

// Pictures for people. Each takes the 8-bit grey or BGR picture that was scanned, and gives a BGR one.
namespace guardbar::explain {

/// The picture at its own size, with reads outlined in green and rejections in red.
cv::Mat annotate_reads(const cv::Mat& picture, const ScanResult& result);

/// The way from the picture to each number: regions, scanline, profile, runs, digits and check sum.
cv::Mat explain_scan(const cv::Mat& picture, const ScanResult& result, const Trace& trace,
                     std::string_view title);

} // namespace guardbar::explain
