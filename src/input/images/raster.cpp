#include "input/images/raster.hpp"

namespace guardbar {

Raster::Raster(cv::Size size, int samples_a_pixel, Depth sample_depth)
    : cols(size.width), rows(size.height), channels(samples_a_pixel), depth(sample_depth),
      stride(static_cast<std::ptrdiff_t>(row_bytes())) {
    std::shared_ptr<std::uint8_t[]> bytes(new std::uint8_t[row_bytes() * rows]);
    data = bytes.get();
    owner = std::move(bytes);
}

Raster Raster::band(int first, int count) const {
    Raster part = *this;
    part.data = row(first);
    part.rows = count;
    return part;
}

} // namespace guardbar
