#pragma once

#include "reader/simd/plane.hpp"

#include <guardbar/image_view.hpp>

#include <vector>

namespace guardbar {

/// Of NV12, in its luma plane.
int bytes_per_pixel(PixelFormat format);

/// The brightness of a picture that is not empty, at least 2 x 2 pixels. A grey picture is not copied;
/// any other is converted into `storage`.
Plane grey_plane(const ImageView& image, std::vector<std::uint8_t>& storage);

} // namespace guardbar
