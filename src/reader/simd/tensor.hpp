#pragma once

#include "reader/simd/plane.hpp"

namespace guardbar::simd {

inline constexpr int tile_px = 8;

/// Sums of products of the two diagonal differences, one entry for every four columns.
struct TensorRow {
    std::int32_t* falling; ///< (bottom right - top left) squared.
    std::int32_t* rising;  ///< (top right - bottom left) squared.
    std::int32_t* mixed;
};

/// Reads the 8 rows from `top` once, for two purposes: their tensor sums, and up to 4 rows at half size,
/// `width / 2` bytes each. It writes `width / 4` entries of `sums`.
void measure_and_halve(const Plane& plane, int top, const TensorRow& sums, std::uint8_t* halved);

/// A window's energy is the sum of its squared differences, and its coherence the share of that which has one
/// direction.
struct WindowLimits {
    float noise_energy = 0; ///< This much of the rest does not count.
    float min_oriented_energy = 0;
    float min_coherence = 0;
};

/// For each of `count` windows of 2 x 2 tiles, the cosine and sine of twice the gradient's angle, times
/// 127 and the coherence. Both are 0 for a window under either limit. The arrays of `upper` and `lower`
/// hold `2 * count + 2` entries.
void orient_windows(const TensorRow& upper, const TensorRow& lower, int count, const WindowLimits& limits,
                    std::int8_t* cosines, std::int8_t* sines);

} // namespace guardbar::simd
