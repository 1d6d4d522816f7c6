// The EXIF block of a photo.
#include "fuzzing.hpp"
#include "input/images/orientation.hpp"

int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const int orientation = guardbar::exif_orientation({data, size});
    guardbar::fuzz::expect(orientation >= 1 && orientation <= 8, "an orientation is 1 to 8");
    return 0;
}
