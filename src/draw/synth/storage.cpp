#include "draw/synth/storage.hpp"

#include "draw/synth/jpeg_round_trip.hpp"
#include "imaging/png_writer.hpp"

#include <opencv2/core.hpp>

namespace guardbar::synth {
namespace {

constexpr int middle_grey = 128;

// Floyd and Steinberg's weights, in sixteenths.
void diffuse_errors(cv::Mat1b& grey) {
    std::vector<float> here(grey.cols + 2);
    std::vector<float> below(here.size());
    for (int y = 0; y < grey.rows; ++y) {
        for (int x = 0; x < grey.cols; ++x) {
            const float wanted = grey(y, x) + here[x + 1];
            grey(y, x) = wanted < middle_grey ? 0 : 255;
            const float sixteenth = (wanted - grey(y, x)) / 16;
            here[x + 2] += 7 * sixteenth;
            below[x] += 3 * sixteenth;
            below[x + 1] += 5 * sixteenth;
            below[x + 2] += sixteenth;
        }
        here.swap(below);
        std::ranges::fill(below, 0);
    }
}

} // namespace

void store(cv::Mat1b grey, const Values& effects, Random random, SynthPhoto& photo) {
    if (effects.dither > 0)
        diffuse_errors(grey);
    if (effects.specks > 0)
        for (std::uint8_t& pixel : grey)
            pixel = (pixel < middle_grey) != random.chance(effects.specks) ? 0 : 255;
    photo.width = grey.cols;
    photo.height = grey.rows;
    photo.pixels.assign(grey.data, grey.data + grey.total());
    if (effects.keyed > 0)
        for (const std::uint8_t pixel : photo.pixels)
            photo.alpha.push_back(pixel == 255 ? 0 : 255);
    if (effects.jpeg > 0)
        jpeg_round_trip(photo, static_cast<int>(effects.jpeg));
}

std::string png_of(const SynthPhoto& photo) {
    const auto plane = [&](const std::vector<std::uint8_t>& bytes) {
        return cv::Mat(bytes).reshape(1, photo.height);
    };
    cv::Mat picture = plane(photo.pixels);
    if (!photo.alpha.empty())
        cv::merge(std::vector{picture, picture, picture, plane(photo.alpha)}, picture);
    return encode_png(picture, {.fast = true});
}

} // namespace guardbar::synth
