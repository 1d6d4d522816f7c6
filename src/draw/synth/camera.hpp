#pragma once

#include "draw/synth/scene.hpp"

#include <opencv2/core/mat.hpp>

// From the light of a scene to the grey levels of a photo, in the order in which a camera works.
namespace guardbar::synth {

/// Brightness, uneven light, shadow and glare.
void light_scene(cv::Mat1f& canvas, const Scene& scene, Random random);

/// Of a sigma in pixels. A disc has a radius of two sigma.
void defocus(cv::Mat1f& canvas, float sigma, bool disc);

/// Motion during the exposure, in pixels.
void smear(cv::Mat1f& canvas, Point streak);

/// The sRGB curve, noise and sharpening.
cv::Mat1b develop(const cv::Mat1f& canvas, const Values& effects, Random random);

/// Undoes the sRGB curve; both scales run from 0 to 1.
float linear_light(float encoded);

} // namespace guardbar::synth
