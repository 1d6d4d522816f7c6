#pragma once

#include "input/images/bytes.hpp"
#include "input/images/raster.hpp"

namespace guardbar {

/// The orientation, 1 to 8, in an EXIF block with or without its "Exif" prefix. 1, upright, if it has none.
int exif_orientation(Bytes exif);

cv::Size upright_size(cv::Size stored, int orientation);

/// Copies stored rows, from `first_row` on, to where a viewer shows them in `upright`.
void place_rows(const Raster& rows, int first_row, int orientation, const Raster& upright);

/// A picture of bytes as a viewer shows it.
Raster turn_upright(const Raster& stored, int orientation);

} // namespace guardbar
