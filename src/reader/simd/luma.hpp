#pragma once

#include <array>
#include <cstdint>

namespace guardbar::simd {

/// Of a pixel's first three channels. They add up to 256.
using LumaWeights = std::array<std::uint16_t, 3>;

/// The weighted mean of each of `count` pixels, which have 3 or 4 channels.
void to_luma(const std::uint8_t* pixels, int channels, const LumaWeights& weights, int count,
             std::uint8_t* luma);

} // namespace guardbar::simd
