#include "reader/linear/runs/sharpen.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar {
namespace {

// The sigmas of two blurs, in modules. What lies between them is the detail of single modules, and what is
// finer is noise.
constexpr float fine_sigma_modules = 0.2F;
constexpr float coarse_sigma_modules = 0.5F;
// Three such blocks hold wide runs, which reach the full white or black.
constexpr float envelope_block_modules = 16;

} // namespace

std::vector<float> blurred(const std::vector<float>& light, float sigma) {
    const int radius = static_cast<int>(std::ceil(2.5F * sigma));
    std::vector<float> padded(radius, light.front());
    padded.insert(padded.end(), light.begin(), light.end());
    padded.insert(padded.end(), radius, light.back());
    std::vector<float> sums(light.size());
    float total = 0;
    for (int offset = -radius; offset <= radius; ++offset) {
        const float weight = std::exp(static_cast<float>(-offset * offset) / (2 * sigma * sigma));
        const float* shifted = &padded[radius + offset];
        for (std::size_t i = 0; i < sums.size(); ++i)
            sums[i] += weight * shifted[i];
        total += weight;
    }
    for (float& sum : sums)
        sum /= total;
    return sums;
}

std::vector<float> sharpened(std::vector<float> grey, float module, float gain) {
    std::vector<float> light = std::move(grey);
    if (light.empty())
        return light;
    // Blur mixes light, which is about the square of grey.
    for (float& value : light)
        value *= value * (1.F / 255);
    const std::vector<float> coarse = blurred(light, coarse_sigma_modules * module);
    light = blurred(light, fine_sigma_modules * module);
    const int size = static_cast<int>(light.size());
    const int block = static_cast<int>(std::ceil(envelope_block_modules * module));
    for (int start = 0; start < size; start += block) {
        // Overshoots would pass for runs, so they are cut off at the levels of ink and paper.
        const auto [ink, paper] = std::minmax_element(coarse.begin() + std::max(start - block, 0),
                                                      coarse.begin() + std::min(start + 2 * block, size));
        for (int i = start; i < std::min(start + block, size); ++i)
            light[i] = std::clamp(light[i] + gain * (light[i] - coarse[i]), *ink, *paper);
    }
    return light;
}

} // namespace guardbar
