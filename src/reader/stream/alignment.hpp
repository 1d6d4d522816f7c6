#pragma once

#include <optional>
#include <span>
#include <vector>

namespace guardbar::stream {

/// Where the samples of one profile lie in another of the same bars: a parabola, which covers a change of
/// distance and of tilt.
struct Alignment {
    float middle = 0; ///< The position in the first profile about which the rest is given.
    float shift = 0;
    float stretch = 0;
    float bend = 0;

    float operator()(float position) const {
        const float away = position - middle;
        return position + shift + away * (stretch + away * bend);
    }
};

/// Finds the samples `first` to `last` of `reference` in `profile`, which is as long. Nothing if the two do
/// not show the same bars.
std::optional<Alignment> align(std::span<const float> reference, int first, int last,
                               std::span<const float> profile);

/// The profile at the places of the reference's samples.
std::vector<float> resample(std::span<const float> profile, const Alignment& alignment);

} // namespace guardbar::stream
