#pragma once

#include "draw/synth/scene.hpp"

namespace guardbar::synth {

/// From -1 to 1: the arm's drift, the wrist's sway and the fingers' tremor.
float wander(float seconds, Random random);

/// Moves the labels to where an unsteady hand holds them at that time, and adds the movement during the
/// exposure to the scene's motion blur.
void shake_scene(Scene& scene, float seconds, Random random);

/// The most pixels by which shaking moves a point that is `radius` pixels from the middle of its label.
float hand_reach(const Values& effects, float radius);

} // namespace guardbar::synth
