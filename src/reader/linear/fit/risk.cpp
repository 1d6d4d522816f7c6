#include "reader/linear/fit/risk.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

float weight_of(float margin) {
    constexpr float ample_margin = 300;
    return std::log1p(std::min(margin, ample_margin));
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

// The worst character's residual over the mean of them all, each as a share of the contrast there. Noise is
// even, and a wrong character is not.
float unevenness_of_residual(const Trial& trial) {
    constexpr float reach = 3.6F * samples_per_module;
    constexpr float least_contrast = 1e-4F;
    const Model& model = trial.model;
    const std::vector<float> fitted = fitted_light(trial);
    const auto sample_at = [&](float position) {
        return static_cast<int>(std::clamp(position, 0.0F, static_cast<float>(fitted.size())));
    };
    float worst = 0;
    float sum = 0;
    for (int slot = 0; slot < model.layout.size(); ++slot) {
        const float middle =
            (model.warp(model.layout.start_of(slot)) + model.warp(model.layout.start_of(slot + 1))) / 2;
        const int first = sample_at(middle - reach);
        const int end = sample_at(middle + reach);
        float squares = 0;
        for (int i = first; i < end; ++i)
            squares += (trial.signal.light[i] - fitted[i]) * (trial.signal.light[i] - fitted[i]);
        const float residual = std::sqrt(squares / static_cast<float>(std::max(end - first, 1))) /
                               std::max(model.white(middle) * model.depth(middle), least_contrast);
        worst = std::max(worst, residual);
        sum += residual;
    }
    return sum > 0 ? worst * static_cast<float>(model.layout.size()) / sum : 1;
}

} // namespace

float log_odds_of_wrong_choice(const Verdict& verdict, const Trial& best) {
    const Model& model = best.model;
    // One wrong character alone never passes a check digit, so such a symbol's weakest one counts for less.
    const Kind kind = model.layout.kind;
    const bool checked = kind == Kind::ean_13 || kind == Kind::ean_8 || kind == Kind::code_128;
    constexpr float share_of_second_margin = 0.3F;
    const float weakest =
        std::max(verdict.weakest, checked ? share_of_second_margin * verdict.second_weakest : 0);
    return 3.83F - 0.92F * weight_of(weakest) - 0.64F * weight_of(verdict.second_weakest) +
           1.45F * std::log(static_cast<float>(verdict.views)) + 2.41F * std::log(best.misfit) +
           2.56F * model.blur_modules() + 2.46F * kinks_of(model.warp) +
           3.48F * std::abs(model.spread) / samples_per_module;
}

float log_odds_of_local_fault(const Verdict& verdict, const Trial& best) {
    return 2.42F + 0.66F * log_odds_of_wrong_choice(verdict, best) - 1.31F * weight_of(verdict.weakest) -
           0.94F * weight_of(verdict.second_weakest) + 2.38F * std::log(unevenness_of_residual(best)) +
           0.95F * std::log(static_cast<float>(verdict.views)) -
           1.8F * best.model.spread / samples_per_module;
}

} // namespace guardbar::fit
