#include "io/flatten.hpp"

#include "imaging/imgproc.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

namespace guardbar {
namespace {

bool has_alpha(const cv::Mat& image) {
    return image.channels() % 2 == 0;
}

template <typename Sample>
cv::Mat stretch_to_8_bits(const cv::Mat& deep, float opaque) {
    const int channels = deep.channels();
    const int colours = has_alpha(deep) ? channels - 1 : channels;
    float low = 0;
    float high = 0;
    for (int y = 0; y < deep.rows; ++y)
        for (const Sample *pixel = deep.ptr<Sample>(y), *end = pixel + deep.cols * channels; pixel < end;
             pixel += channels)
            for (int c = 0; c < colours; ++c)
                if (const float value = pixel[c]; std::isfinite(value)) {
                    low = std::min(low, value);
                    high = std::max(high, value);
                }
    const float gain = high > low ? 255 / (high - low) : 0;
    cv::Mat shallow(deep.size(), CV_8UC(channels));
    for (int y = 0; y < deep.rows; ++y) {
        const auto* from = deep.ptr<Sample>(y);
        std::uint8_t* to = shallow.ptr(y);
        for (int x = 0; x < deep.cols; ++x)
            for (int c = 0; c < channels; ++c, ++from, ++to)
                *to = cv::saturate_cast<std::uint8_t>(c < colours ? (*from - low) * gain
                                                                  : *from * 255 / opaque);
    }
    return shallow;
}

cv::Mat to_8_bits(const cv::Mat& image) {
    if (image.depth() == CV_8U)
        return image;
    if (image.depth() == CV_16U)
        return stretch_to_8_bits<std::uint16_t>(image, 65535);
    cv::Mat floats = image;
    if (image.depth() != CV_32F)
        image.convertTo(floats, CV_32F);
    return stretch_to_8_bits<float>(floats, 1);
}

/// The ink that borders on transparency, each pixel weighted by the step in opacity beside it.
struct InkAtEdges {
    std::uint64_t weight = 0;
    std::uint64_t grey_sum = 0;
    std::uint64_t dark = 0;
    std::uint64_t light = 0;

    void add(const std::uint8_t* one, const std::uint8_t* other, int colours) {
        if (one[colours] == other[colours])
            return;
        const std::uint8_t* ink = one[colours] > other[colours] ? one : other;
        const int step = std::abs(one[colours] - other[colours]);
        const int grey = colours == 1 ? ink[0] : (29 * ink[0] + 150 * ink[1] + 77 * ink[2]) / 256;
        weight += step;
        grey_sum += step * grey;
        dark += grey < 64 ? step : 0;
        light += grey > 192 ? step : 0;
    }
};

/// Nothing if every pixel is as opaque as the next.
std::optional<int> backdrop_grey(const cv::Mat& image) {
    // Ink up to this grey level shows well enough on white, which is what its maker had in mind.
    constexpr std::uint64_t lightest_ink_on_white = 160;
    // With one edge in this many of each kind, either kind could be the bars.
    constexpr std::uint64_t minority_share = 20;
    const int channels = image.channels();
    InkAtEdges ink;
    for (int y = 0; y < image.rows; ++y) {
        const std::uint8_t* row = image.ptr(y);
        const std::uint8_t* above = image.ptr(std::max(y - 1, 0));
        for (int i = channels; i < image.cols * channels; i += channels) {
            ink.add(row + i, row + i - channels, channels - 1);
            ink.add(row + i, above + i, channels - 1);
        }
    }
    if (ink.weight == 0)
        return std::nullopt;
    if (std::min(ink.dark, ink.light) * minority_share > ink.weight)
        return 128;
    return ink.grey_sum > lightest_ink_on_white * ink.weight ? 0 : 255;
}

cv::Mat over_backdrop(const cv::Mat& image) {
    const std::optional<int> backdrop = backdrop_grey(image);
    const int colours = image.channels() - 1;
    cv::Mat opaque(image.size(), CV_8UC(colours));
    if (!backdrop) {
        // Such alpha holds no picture, and many programs leave it at 0 for want of a use.
        constexpr int same_channels[] = {0, 0, 1, 1, 2, 2};
        cv::mixChannels(&image, 1, &opaque, 1, same_channels, colours);
        return opaque;
    }
    for (int y = 0; y < image.rows; ++y) {
        const std::uint8_t* from = image.ptr(y);
        std::uint8_t* to = opaque.ptr(y);
        for (int x = 0; x < image.cols; ++x, from += colours + 1)
            for (int c = 0; c < colours; ++c)
                *to++ = (from[c] * from[colours] + *backdrop * (255 - from[colours]) + 127) / 255;
    }
    return opaque;
}

} // namespace

cv::Mat flatten(const cv::Mat& stored, bool red_first) {
    const cv::Mat shallow = to_8_bits(stored);
    // Row by row, because OpenCV copies whatever it is asked to convert in place.
    for (int y = 0; red_first && shallow.channels() >= 3 && y < shallow.rows; ++y)
        imgproc().convert_color(shallow.row(y), shallow.row(y),
                                shallow.channels() == 3 ? cv::COLOR_RGB2BGR : cv::COLOR_RGBA2BGRA);
    return has_alpha(shallow) ? over_backdrop(shallow) : shallow;
}

} // namespace guardbar
