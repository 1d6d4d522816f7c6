#pragma once

#include "draw/synth/scene.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::synth {

struct Drawing {
    cv::Mat1b pixels;
    std::vector<Corners> corners; ///< Of each code of the label.
};

/// The scene's label as a program draws it: black on white in whole pixels, then resized, and turned by the
/// right angle that is nearest to the scene's.
Drawing draw_scene(const Scene& scene, Random random);

} // namespace guardbar::synth
