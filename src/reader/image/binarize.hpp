#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace guardbar {

/// A profile cut into light and dark runs.
struct Edges {
    /// The positions that bound the runs, from 0 to the profile's length. The first run and the last are
    /// light; they are empty where the profile starts or ends dark.
    std::vector<float> positions;
    /// The grey level at which each of them was measured.
    std::vector<float> levels;
    /// The samples at which the profile turns, light and dark by turns.
    std::vector<int> turns;
};

/// What it takes to be a bar or a space.
enum class Swing : std::uint8_t {
    faint, ///< As little as blur leaves of a narrow one.
    bold,  ///< More than the trough between a camera's sharpening halos.
};

/// Finds the edges to a fraction of a sample, against the light around each. `edges` lends its memory.
void binarize(std::span<const float> grey, Edges& edges, Swing swing = Swing::faint);

/// The samples at which a profile turns, light and dark by turns, after a swing of at least `min_swing` grey
/// levels.
void find_turns(std::span<const float> grey, float min_swing, std::vector<int>& turns,
                Swing swing = Swing::faint);

/// The threshold at every sample, for showing to a person.
std::vector<float> threshold_curve(const Edges& edges);

} // namespace guardbar
