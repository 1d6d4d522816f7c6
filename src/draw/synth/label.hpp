#pragma once

#include "draw/synth/scene.hpp"

namespace guardbar::synth {

/// Puts symbols on one piece of paper, each below the last, with their quiet zones and any rule. It has no
/// pose.
Label print_label(const std::vector<render::Symbol>& symbols, const Values& effects);

} // namespace guardbar::synth
