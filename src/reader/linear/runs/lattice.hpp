#pragma once

#include "reader/image/profile.hpp"

namespace guardbar {

/// A program that scales bars without smoothing moves each edge to the nearest pixel, so that one module may
/// be as wide as two. Only one pitch and phase put all of the edges where they are, and those give the
/// modules back.
///
/// Returns the positions of a profile's edges as they were before that: mostly nothing, and for a short
/// symbol perhaps a few ways.
std::vector<std::vector<float>> edges_before_rounding(const Profile& profile,
                                                      const std::vector<float>& positions);

} // namespace guardbar
