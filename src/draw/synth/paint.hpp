#pragma once

#include "draw/synth/pose.hpp"
#include "draw/synth/sheet.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::synth {

/// Draws a sheet on a canvas of linear light; each pixel gets the mean of what it covers.
/// `softness` is a blur across the bars, as a sigma in pixels, that acts before the pixels sample them.
void paint(cv::Mat1f& canvas, const Sheet& sheet, const Pose& pose, float softness = 0);

} // namespace guardbar::synth
