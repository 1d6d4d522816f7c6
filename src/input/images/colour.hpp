#pragma once

#include "input/images/raster.hpp"

#include <vector>

// All are of 8 bits.
namespace guardbar {

/// With the weights that scan() gives to the channels.
Raster bgr_to_grey(const Raster& bgr);

Raster grey_to_bgr(const Raster& grey);

/// In place, for 3 or 4 channels.
void swap_red_and_blue(const Raster& pixels);

/// The blue and the red difference of a BGR picture.
std::vector<Raster> chroma_planes(const Raster& bgr);

/// One plane at a larger size, by bilinear interpolation.
Raster stretched(const Raster& plane, cv::Size size);

} // namespace guardbar
