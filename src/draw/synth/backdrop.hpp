#pragma once

#include "draw/synth/scene.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::synth {

/// Fills the canvas with all that lies behind and around the labels, in linear light with paper as 1.
void paint_backdrop(cv::Mat1f& canvas, const Scene& scene, const std::vector<ImageView>& pictures,
                    Random random);

} // namespace guardbar::synth
