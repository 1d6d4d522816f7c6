#include "reader/image/grey.hpp"

#include <guardbar/error.hpp>

namespace guardbar {

ImageView::ImageView(const std::uint8_t* pixels, int columns, int rows, PixelFormat layout,
                     std::ptrdiff_t row_bytes)
    : data(pixels), width(columns), height(rows), format(layout),
      stride(row_bytes != 0 ? row_bytes : std::ptrdiff_t{columns} * bytes_per_pixel(layout)) {
    if (width < 0 || height < 0)
        throw Error("the image has a negative width or height");
    if (data == nullptr && width > 0 && height > 0)
        throw Error("the image has a size but no pixels");
    if (stride < std::ptrdiff_t{width} * bytes_per_pixel(format))
        throw Error("the image's stride is shorter than one row of pixels");
}

} // namespace guardbar
