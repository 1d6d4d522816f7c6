#pragma once

#include <span>
#include <vector>

namespace guardbar::fit {

/// How a camera spreads a line: a Gaussian convolved with a box, plus a wide halo. The box is motion; with
/// some Gaussian it is the disc of a lens out of focus.
struct Blur {
    float sigma = 1; ///< The standard deviation of Gaussian and box together, in samples.
    float box = 0;   ///< The square of the box's share of the variance; the shape changes evenly with it.
    float halo = 0;  ///< The share of the light in the halo: flare if positive, sharpening if negative.

    friend bool operator==(const Blur&, const Blur&) = default;

    /// The samples that the blur reaches to either side.
    int radius() const;

    /// `2 * radius + 1` weights that add up to 1.
    std::vector<float> taps(int radius) const;
};

/// Blurred bars have less energy than sharp ones. For two edges of opposite kinds, entry d is how much of
/// that loss they avoid by standing d samples apart; for two of one kind it is the opposite.
std::vector<float> edge_coupling(std::span<const float> taps);

} // namespace guardbar::fit
