#include "reader/linear/fit/fit_claim.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

// Of a quiet zone, beyond the blur of the bars; 1 is ink.
constexpr float max_quiet_darkness = 0.25F;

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

calibration::Fit features_of(const Verdict& verdict, const Trial& best) {
    const Model& model = best.model;
    // Where one wrong character alone never passes the check, the weakest one counts for less.
    constexpr float share_of_second_margin = 0.3F;
    const bool checked = model.layout.symbology->check == symbology::Check::catches_one_wrong_character;
    const float spread = model.spread / samples_per_module;
    return {.weakest = weight_of(
                std::max(verdict.weakest, checked ? share_of_second_margin * verdict.second_weakest : 0)),
            .second_weakest = weight_of(verdict.second_weakest),
            .views = std::log(static_cast<float>(verdict.views)),
            .misfit = std::log(best.misfit),
            .blur = model.blur_modules(),
            .kinks = kinks_of(model.warp),
            .spread = std::abs(spread),
            .thinning = std::max(-spread, 0.0F),
            .unevenness = std::log(unevenness_of_residual(best))};
}

Margin margin_of(const Trial& trial, const std::vector<float>& dark, int outwards) {
    const Model& model = trial.model;
    const auto sign = static_cast<float>(outwards);
    const float end_modules = outwards < 0 ? 0 : model.layout.modules;
    const float end = model.warp(end_modules);
    const float module = std::abs(end - model.warp(end_modules - sign));
    const float border = outwards < 0 ? trial.signal.first_seen : trial.signal.last_seen;
    const float room = sign * (std::clamp(border, 0.0F, static_cast<float>(dark.size())) - end);
    float clear = 1.5F * model.blur.sigma + std::abs(model.spread);
    const auto is_dark = [&](float position) {
        return dark[static_cast<int>(std::clamp(position, 0.0F, static_cast<float>(dark.size() - 1)))] >
               max_quiet_darkness;
    };
    while (clear < room && !is_dark(end + sign * clear))
        ++clear;
    return {std::min(clear, room) / module, trial.has_neighbours ? Beyond::bars : Beyond::other};
}

float least_scale_of(const Model& model) {
    float least = std::numeric_limits<float>::max();
    for (int slot = 0; slot < model.layout.size(); ++slot)
        least = std::min(least, model.scale_of(slot));
    return least / samples_per_module;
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

// The inverse of linear_light, by bisection; only pictures for people need it.
float grey_of(float light) {
    float grey = 0;
    for (int step = 128 * 16; step > 0; step /= 2)
        if (const float more = grey + static_cast<float>(step) / 16; linear_light(more) <= light)
            grey = more;
    return grey;
}

} // namespace

// More blur leaves fewer details, which anything fits the better.
bool is_plausible(const Trial& trial) {
    constexpr float max_sharp_misfit = 0.45F;
    constexpr float misfit_per_blur_module = 0.1F;
    const float blur = trial.model.blur_modules();
    return blur > 0 && trial.misfit < max_sharp_misfit - misfit_per_blur_module * blur;
}

Claim claim_of(const Evidence& evidence, const Trial& best, const ScanOptions& options) {
    const Layout& layout = best.model.layout;
    const Verdict verdict = evidence.verdict();
    const std::vector<float> dark = darkness(best.signal, best.model);
    return {.symbology = layout.symbology,
            .value = value_of(layout, verdict.choice, options),
            .modules = layout.modules,
            .bars = layout.bars,
            .margins = {margin_of(best, dark, -1), margin_of(best, dark, 1)},
            .evidence = FitEvidence{.features = features_of(verdict, best),
                                    .weakest = verdict.weakest,
                                    .misfit = best.misfit,
                                    .is_plausible = is_plausible(best),
                                    .least_scale = least_scale_of(best.model),
                                    .glare = glare_on(best)}};
}

LineTrace trace_of(const Claim& claim, const Trial& best, Point from, Point to) {
    LineTrace trace{.from = from,
                    .to = to,
                    .profile = best.signal.light,
                    .fitted = fitted_light(best),
                    .edges = best.model.edges()};
    for (std::vector<float>* curve : {&trace.profile, &trace.fitted})
        std::ranges::transform(*curve, curve->begin(), grey_of);
    if (claim.value)
        trace.name(*claim.value, claim.modules);
    return trace;
}

} // namespace guardbar::fit
