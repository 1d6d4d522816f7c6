#pragma once

#include "input/images/raster.hpp"

namespace guardbar {

/// Opaque 8-bit grey or BGR, from grey, grey and alpha, BGR or BGRA of any depth.
/// With `red_first` the input is RGB or RGBA, and may be changed in place.
/// Deep samples are scaled by the range that they use, since cameras keep 10 or 12 bits in 16.
/// What is transparent takes a shade against which the ink shows.
Raster flatten(const Raster& stored, bool red_first);

} // namespace guardbar
