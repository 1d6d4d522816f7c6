#include "reader/linear/fit/features.hpp"

#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

float weight_of(float margin) {
    constexpr float ample_margin = 300;
    return std::log1p(std::min(margin, ample_margin));
}

float signed_weight_of(float margin) {
    return std::copysign(weight_of(std::abs(margin)), margin);
}

// The root mean square of the warp's third differences, in modules. Wrong characters make it wriggle.
float kinks_of(const Spline& warp) {
    float squares = 0;
    for (int i = 3; i < warp.size(); ++i) {
        const float kink =
            warp.points[i] - 3 * warp.points[i - 1] + 3 * warp.points[i - 2] - warp.points[i - 3];
        squares += kink * kink;
    }
    return std::sqrt(squares / static_cast<float>(std::max(warp.size() - 3, 1))) / samples_per_module;
}

// The light between the bars at its brightest, over that of the brighter quiet zone.
float glare_on(const Trial& trial) {
    const std::vector<float>& light = trial.signal.light;
    const auto at = [&](float modules) {
        return light.begin() + static_cast<int>(std::clamp(trial.model.warp(modules), 1.0F,
                                                           static_cast<float>(light.size()) - 1));
    };
    const auto [first, last] = std::minmax({at(0), at(trial.model.layout.modules)});
    return *std::max_element(first, last + 1) /
           std::max(*std::max_element(light.begin(), first), *std::max_element(last, light.end()));
}

/// The residual around places in a symbol, as a share of the contrast there.
class LocalResidual {
public:
    explicit LocalResidual(const Trial& trial) : trial_(trial), fitted_(fitted_light(trial)) {}

    float around(float position) const {
        constexpr float reach = 3.6F * samples_per_module;
        constexpr float least_contrast = 1e-4F;
        constexpr float least_residual = 0.003F;
        const auto sample_at = [&](float place) {
            return static_cast<int>(std::clamp(place, 0.0F, static_cast<float>(fitted_.size())));
        };
        const int first = sample_at(position - reach);
        const int end = sample_at(position + reach);
        float squares = 0;
        for (int i = first; i < end; ++i)
            squares += (trial_.signal.light[i] - fitted_[i]) * (trial_.signal.light[i] - fitted_[i]);
        return least_residual +
               std::sqrt(squares / static_cast<float>(std::max(end - first, 1))) /
                   std::max(trial_.model.white(position) * trial_.model.depth(position), least_contrast);
    }

private:
    const Trial& trial_;
    std::vector<float> fitted_;
};

/// The least, the greatest and the mean of some values.
struct Spread {
    float least = std::numeric_limits<float>::max();
    float most = std::numeric_limits<float>::lowest();
    float mean = 0;
};

template <typename Value>
Spread over_slots(const Model& model, Value value_at) {
    Spread spread;
    for (int slot = 0; slot < model.layout.size(); ++slot) {
        const float value = value_at(
            slot,
            (model.warp(model.layout.start_of(slot)) + model.warp(model.layout.start_of(slot + 1))) / 2);
        spread = {std::min(spread.least, value), std::max(spread.most, value),
                  spread.mean + value / static_cast<float>(model.layout.size())};
    }
    return spread;
}

bool differ_in_several(const content::Value& one, const content::Value& other) {
    return one.text.size() != other.text.size() ||
           std::inner_product(one.text.begin(), one.text.end(), other.text.begin(), 0, std::plus(),
                              std::not_equal_to()) > 1;
}

// One wrong digit never passes a check digit, so what matters is the nearest value that does. One rival can
// give that only by changing an EAN-13's first digit too; otherwise it takes a pair.
float margin_of_valid_rival(const Verdict& verdict, const Layout& layout) {
    const std::vector<Rival>& rivals = verdict.rivals;
    if (!layout.is_common())
        return verdict.weakest[0] + verdict.weakest[1];
    const std::optional<content::Value> own = value_of(layout, verdict.choice, {});
    float least = rivals.front().margin + rivals.back().margin;
    std::vector<int> choice;
    for (auto second = rivals.begin(); second != rivals.end() && second->margin < least; ++second) {
        for (auto first = rivals.begin(); first <= second; ++first) {
            const float margin = second->margin + (first != second ? first->margin : 0);
            if (margin >= least || (first != second && first->slot == second->slot))
                continue;
            choice = verdict.choice;
            choice[first->slot] = first->character;
            choice[second->slot] = second->character;
            const std::optional<content::Value> value = value_of(layout, choice, {});
            if (value && value->check_ok && (first != second || !own || differ_in_several(*own, *value)))
                least = margin;
        }
    }
    return least;
}

} // namespace

calibration::Fit features_of(const Verdict& verdict, const Trial& best, const Margins& margins) {
    constexpr float least_variance = 1e-4F;
    constexpr float ample_quiet_modules = 6;
    constexpr float least_depth = 0.01F;
    const Model& model = best.model;
    const float start = model.warp(0);
    const float stop = model.warp(model.layout.modules);
    const LocalResidual residual(best);
    const Spread residuals = over_slots(model, [&](int, float middle) { return residual.around(middle); });
    const Spread depths =
        over_slots(model, [&](int, float middle) { return std::max(model.depth(middle), least_depth); });
    const Spread scales = over_slots(model, [&](int slot, float) { return model.scale_of(slot); });
    const float spread = model.spread / samples_per_module;
    return {.weakest = weight_of(verdict.weakest[0]),
            .second_weakest = weight_of(verdict.weakest[1]),
            .third_weakest = weight_of(verdict.weakest[2]),
            .median_margin = weight_of(verdict.median_margin),
            .views = std::log(static_cast<float>(verdict.views)),
            .dissent = verdict.dissent,
            .misfit = std::log(best.misfit),
            .coarseness = std::log(best.noise / (best.squares / (stop - start) + least_variance)),
            .unevenness = std::log(residuals.most / residuals.mean),
            .end_residual = std::log(std::max(residual.around(start), residual.around(stop))),
            .blur = model.blur_modules(),
            .halo = model.blur.halo,
            .kinks = kinks_of(model.warp),
            .least_scale = scales.least * model.layout.modules / (stop - start),
            .spread = std::abs(spread),
            .thinning = std::max(-spread, 0.0F),
            .depth = depths.most,
            .fading = std::log(depths.most / depths.least),
            .glare = std::log(glare_on(best)),
            .length = std::log(model.layout.modules),
            .is_common = model.layout.is_common() ? 1.0F : 0.0F,
            .valid_rival = weight_of(margin_of_valid_rival(verdict, model.layout)),
            .quiet_zone =
                std::clamp(std::min(margins[0].modules, margins[1].modules), 0.0F, ample_quiet_modules),
            .in_glare = signed_weight_of(verdict.weakest_in_spot[highlight_spot]),
            .in_shade = signed_weight_of(verdict.weakest_in_spot[shadow_spot])};
}

} // namespace guardbar::fit
