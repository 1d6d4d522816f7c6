#pragma once

#include <guardbar/image_view.hpp>

#include <array>

namespace guardbar {

/// Red and blue, in either order.
inline constexpr std::array outer_channels = {0, 2};

/// Half of the difference between one outer channel of a colour picture and the mean of the others, around
/// the middle grey. The plane is as large as the picture, and its rows are not padded.
void fill_colour_difference(const ImageView& image, int channel, std::uint8_t* plane);

} // namespace guardbar
