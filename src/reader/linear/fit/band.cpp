#include "reader/linear/fit/band.hpp"

#include <numeric>

namespace guardbar::fit {

std::vector<float> to_linear_light(std::span<const float> grey, bool inverted) {
    std::vector<float> light(grey.size());
    std::ranges::transform(grey, light.begin(), [](float value) { return linear_light(value); });
    if (inverted) {
        const auto [low, high] = std::ranges::minmax(light);
        for (float& value : light)
            value = low + high - value;
    }
    return light;
}

Band::Band(std::span<const float> grey, std::vector<int> turns, bool inverted)
    : Band(to_linear_light(grey, inverted), std::move(turns)) {}

Band::Band(std::vector<float> light, std::vector<int> turns)
    : light_(std::move(light)), sums_(light_.size()), turns_(std::move(turns)) {
    std::exclusive_scan(light_.begin(), light_.end(), sums_.begin(), 0.0F);
}

} // namespace guardbar::fit
