#include "reader/image/colour_difference.hpp"

#include "reader/image/grey.hpp"

namespace guardbar {
namespace {

template <int Channels>
void fill_difference(const ImageView& image, int channel, std::uint8_t* __restrict plane) {
    const int width = image.width;
    for (int y = 0; y < image.height; ++y, plane += width) {
        const std::uint8_t* row = image.data + y * image.stride;
        for (int x = 0; x < width; ++x) {
            const int first = row[Channels * x];
            const int last = row[Channels * x + 2];
            plane[x] = static_cast<std::uint8_t>(
                (512 + (channel == 0 ? 2 * first - last : 2 * last - first) - row[Channels * x + 1]) / 4);
        }
    }
}

} // namespace

void fill_colour_difference(const ImageView& image, int channel, std::uint8_t* plane) {
    (bytes_per_pixel(image.format) == 3 ? fill_difference<3> : fill_difference<4>)(image, channel, plane);
}

} // namespace guardbar
