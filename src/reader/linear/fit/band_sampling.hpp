#pragma once

#include "reader/image/profile.hpp"
#include "reader/linear/fit/band.hpp"

namespace guardbar::fit {

/// How to sample a band of this height along a cut, across modules of this size; both are in the pixels of
/// the full picture.
Sampling band_sampling(const Pyramid& pyramid, const Cut& cut, float module, float height);

Profile sample_band(const Pyramid& pyramid, const Cut& cut, float module, float height);

Band band_of(std::span<const float> grey, bool inverted);

} // namespace guardbar::fit
