#pragma once

#include <guardbar/frame_scanner.hpp>

#include <opencv2/core/mat.hpp>

namespace guardbar::video {

/// Outlines and names the codes on a BGR frame, and writes the hint along its lower edge. `mirror` swaps the
/// frame's left and right first.
void draw_overlay(const cv::Mat& frame, ScanResult view, Hint hint, bool mirror);

} // namespace guardbar::video
