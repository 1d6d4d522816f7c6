#include "input/images/flatten.hpp"

#include "input/images/colour.hpp"
#include "reader/image/backdrop.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace guardbar {
namespace {

bool has_alpha(const Raster& image) {
    return image.channels % 2 == 0;
}

template <typename Sample>
Raster stretch_to_8_bits(const Raster& deep, float opaque) {
    const int channels = deep.channels;
    const int colours = has_alpha(deep) ? channels - 1 : channels;
    float low = 0;
    float high = 0;
    for (int y = 0; y < deep.rows; ++y)
        for (const Sample *pixel = deep.row<Sample>(y), *end = pixel + deep.cols * channels; pixel < end;
             pixel += channels)
            for (int c = 0; c < colours; ++c)
                if (const float value = pixel[c]; std::isfinite(value)) {
                    low = std::min(low, value);
                    high = std::max(high, value);
                }
    const float gain = high > low ? 255 / (high - low) : 0;
    Raster shallow(deep.size(), channels);
    for (int y = 0; y < deep.rows; ++y) {
        const auto* from = deep.row<Sample>(y);
        std::uint8_t* to = shallow.row(y);
        for (int x = 0; x < deep.cols; ++x)
            for (int c = 0; c < channels; ++c, ++from, ++to)
                *to = cv::saturate_cast<std::uint8_t>(c < colours ? (*from - low) * gain
                                                                  : *from * 255 / opaque);
    }
    return shallow;
}

Raster to_8_bits(const Raster& image) {
    if (image.depth == Depth::byte)
        return image;
    return image.depth == Depth::word ? stretch_to_8_bits<std::uint16_t>(image, 65535)
                                      : stretch_to_8_bits<float>(image, 1);
}

template <int Colours>
void drop_alpha(const std::uint8_t* from, int count, std::uint8_t* to) {
    for (int x = 0; x < count; ++x)
        std::copy_n(from + (Colours + 1) * x, Colours, to + Colours * x);
}

Raster over_backdrop(const Raster& image) {
    const TransparentImage view{image.data, image.cols, image.rows, image.channels, image.stride};
    const std::optional<int> backdrop = backdrop_grey(view);
    const int colours = image.channels - 1;
    Raster opaque(image.size(), colours);
    if (!backdrop) {
        // Such alpha holds no picture, and many programs leave it at 0 for want of a use.
        for (int y = 0; y < image.rows; ++y)
            (colours == 3 ? drop_alpha<3> : drop_alpha<1>)(image.row(y), image.cols, opaque.row(y));
        return opaque;
    }
    draw_over(*backdrop, view, opaque.data);
    return opaque;
}

} // namespace

Raster flatten(const Raster& stored, bool red_first) {
    Raster shallow = to_8_bits(stored);
    if (red_first && shallow.channels >= 3)
        swap_red_and_blue(shallow);
    return has_alpha(shallow) ? over_backdrop(shallow) : shallow;
}

} // namespace guardbar
