#include "reader/linear/fit/fit_claim.hpp"

#include "reader/linear/fit/features.hpp"

#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

// Of a quiet zone, beyond the blur of the bars; 1 is ink.
constexpr float max_quiet_darkness = 0.25F;

// Where a band leaves the bars by their tips, the model can lay a faint start or stop on blank paper.
bool is_blank_at_end(const Trial& trial, int outwards) {
    // Bars take about half of the model's depth. With under this share of it, there are none.
    constexpr float min_share_of_depth = 0.1F;
    constexpr float modules_each_side = 6;
    const Model& model = trial.model;
    const std::vector<float>& light = trial.signal.light;
    const auto mean_between = [&](float one, float other) {
        const auto sample_at = [&](float modules) {
            return static_cast<int>(
                std::clamp(model.warp(modules), 0.0F, static_cast<float>(light.size() - 1)));
        };
        const auto [first, last] = std::minmax({sample_at(one), sample_at(other)});
        return std::reduce(light.begin() + first, light.begin() + last + 1) /
               static_cast<float>(last + 1 - first);
    };
    const float end = outwards < 0 ? 0 : model.layout.modules;
    const float reach = static_cast<float>(outwards) * modules_each_side;
    return mean_between(end - reach, end) >
           mean_between(end + reach / 3, end + reach) *
               (1 - min_share_of_depth * model.depth(model.warp(model.layout.modules / 2)));
}

// Glare that saturates the sensor may hide any bars in what then looks like a quiet zone.
bool is_dazzled_at_end(const Model& model, int outwards) {
    // In linear light: a grey of 243, and an eighth brighter than the paper at the other end.
    constexpr float nearly_saturated = 0.9F;
    constexpr float min_glare_to_paper = 1.125F;
    const float start = model.white(model.warp(0));
    const float stop = model.white(model.warp(model.layout.modules));
    const auto [own, other] = outwards < 0 ? std::pair(start, stop) : std::pair(stop, start);
    return own > nearly_saturated && own > min_glare_to_paper * other;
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
    return {.modules = std::min(clear, room) / module,
            .beyond = trial.has_neighbours ? Beyond::bars : Beyond::other,
            .fades = model.layout.symbology->check == symbology::Check::none &&
                     (is_blank_at_end(trial, outwards) || is_dazzled_at_end(model, outwards))};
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
    // As a log likelihood ratio; the judge asks as much of each character.
    constexpr float min_turned_margin = 10;
    const float blur = trial.model.blur_modules();
    return blur > 0 && trial.turned_margin.value_or(min_turned_margin) >= min_turned_margin &&
           trial.misfit < max_sharp_misfit - misfit_per_blur_module * blur;
}

Claim claim_of(const Evidence& evidence, const Trial& best, const ScanOptions& options) {
    const Layout& layout = best.model.layout;
    const Verdict verdict = evidence.verdict();
    const std::vector<float> dark = darkness(best.signal, best.model);
    const Margins margins = {margin_of(best, dark, -1), margin_of(best, dark, 1)};
    const std::optional<content::Value> value = value_of(layout, verdict.choice, options);
    const std::optional<content::Value> own =
        best.model.choice == verdict.choice ? std::nullopt : value_of(layout, best.model.choice, options);
    return {.symbology = layout.symbology,
            .value = value,
            .modules = layout.modules,
            .bars = layout.bars,
            .margins = margins,
            .evidence = FitEvidence{.features = features_of(verdict, best, margins),
                                    .weakest = verdict.weakest[0],
                                    .misfit = best.misfit,
                                    .is_plausible = is_plausible(best),
                                    .best_band_differs = own && own->check_ok && own != value}};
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
