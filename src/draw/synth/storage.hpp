#pragma once

#include "draw/synth/effects.hpp"
#include "draw/synth/random.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::synth {

/// What saving does to grey levels: one bit a pixel, a transparent white, and JPEG. Fills the photo's size,
/// `pixels`, `alpha` and `jpeg`.
void store(cv::Mat1b grey, const Values& effects, Random random, SynthPhoto& photo);

/// The photo as a PNG file, with any transparency.
std::string png_of(const SynthPhoto& photo);

} // namespace guardbar::synth
