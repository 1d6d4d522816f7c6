#include "reader/linear/fit/spots.hpp"

namespace guardbar::fit {
namespace {

// From a spot's middle to its rim. The model's own light follows one that is twice as wide.
constexpr float spot_radius_modules = 10;
// A spot between two places is then followed nearly as well.
constexpr float spot_spacing_modules = 4;

void raise_relief(PerSpot<float>& reliefs, const Change& shadow, float along_residual) {
    float& relief = reliefs[along_residual > 0 ? highlight_spot : shadow_spot];
    if (shadow.squares > 0)
        relief = std::max(relief, along_residual * along_residual / shadow.squares);
}

} // namespace

Spots::Spots(const Model& model, Linearization& linearization)
    : shadows_(1 + static_cast<std::size_t>(model.layout.modules / spot_spacing_modules)) {
    const int radius = rounded(spot_radius_modules * samples_per_module);
    std::vector<float> shape;
    for (int i = -radius; i <= radius; ++i) {
        const float inside = 1 - static_cast<float>(i * i) / static_cast<float>(radius * radius);
        shape.push_back(inside * inside * inside);
    }
    for (std::size_t i = 0; i < shadows_.size(); ++i)
        linearization.try_change(
            shape, rounded(model.warp(static_cast<float>(i) * spot_spacing_modules)) - radius, shadows_[i]);
}

float Spots::relief() const {
    PerSpot<float> most{};
    for (const Change& shadow : shadows_)
        raise_relief(most, shadow, shadow.along_residual);
    return std::ranges::max(most);
}

PerSpot<float> Spots::cost_of(const Change& change) const {
    PerSpot<float> before{};
    PerSpot<float> after{};
    for (const Change& shadow : shadows_)
        if (const int middle = (shadow.first + shadow.end()) / 2;
            middle >= change.first && middle < change.end()) {
            raise_relief(before, shadow, shadow.along_residual);
            raise_relief(after, shadow, shadow.along_residual + shadow.along(change));
        }
    return {change.cost() - after[0] + before[0], change.cost() - after[1] + before[1]};
}

} // namespace guardbar::fit
