#pragma once

#include <array>
#include <cstdint>

namespace guardbar::simd {

/// Of a pixel's first three channels. They add up to 256.
using LumaWeights = std::array<std::uint16_t, 3>;

/// Those of ITU-R BT.601.
inline constexpr LumaWeights rgb_luma_weights = {77, 150, 29};
inline constexpr LumaWeights bgr_luma_weights = {29, 150, 77};

/// The weighted mean of each of `count` pixels, which have 3 or 4 channels.
void to_luma(const std::uint8_t* pixels, int channels, const LumaWeights& weights, int count,
             std::uint8_t* luma);

/// Turns `count` pixels of RGB or RGBA into BGR or BGRA, or back.
void swap_red_and_blue(std::uint8_t* pixels, int channels, int count);

} // namespace guardbar::simd
