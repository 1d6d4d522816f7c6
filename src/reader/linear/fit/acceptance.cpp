#include "reader/linear/fit/acceptance.hpp"

#include "reader/linear/fit/risk.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

/// What it takes to believe a symbology. The fewer its checks, and the more it looks like a part of something
/// else, the more.
struct Standard {
    float bias;          ///< Added to the log odds of a wrong choice.
    float pass_rate;     ///< The share of wrong choices that pass its checks.
    float max_risk;      ///< Of a wrong read.
    float quiet_modules; ///< That must be seen clear at both ends.
};

Standard standard_for(Kind kind) {
    constexpr float usual_risk = 0.0007F;
    switch (kind) {
    case Kind::ean_13:
        // The regression overstates its risk about threefold near this limit.
        return {0, 0.02F, 0.003F, 0};
    case Kind::ean_8:
        // The middle of a UPC-A may imitate it, between spaces of up to 4 modules.
        return {-0.7F, 0.1F, usual_risk, 5};
    case Kind::upc_e:
        return {0, 0.05F, usual_risk, 6};
    case Kind::addon:
        return {0, 0.3F, usual_risk, 3.5F};
    case Kind::code_128:
        return {2.2F, 0.02F, usual_risk, 0};
    case Kind::code_39:
        return {0.5F, 1, usual_risk, 6};
    default:
        return {0.8F, 1, usual_risk, 7};
    }
}

// Whatever the regression says, no character may be nearer than this to a rival, and no two nearer than that.
constexpr float min_margin = 2;
constexpr float min_second_margin = 5.5F;
// Stops 9 in 10 of the wrong choices that get this far, and 1 in 30 of the right ones.
constexpr float max_local_fault_odds = -3.5F;
// The ends of a symbol over 120 degrees of a can have 0.6 of its mean scale. Much less hides a wrong digit.
constexpr float min_share_of_scale = 0.45F;
// A misprint is rarer than a misread, so to report a wrong check digit takes this margin, and these log odds.
constexpr float misprint_margin = 12;
constexpr float max_misprint_odds = -5;
// A read with less risk needs no further search for rivals.
constexpr float negligible_risk = 0.0005F;
// No run of photos is long enough to bear out more.
constexpr float max_fit_confidence = 0.9999F;
// Of a quiet zone, beyond the blur of the bars; 1 is ink.
constexpr float max_quiet_darkness = 0.25F;
// A picture that is cropped to the bars may lack this much of the outer ones.
constexpr float max_cropped_modules = 1.5F;

bool is_in_view(const Trial& trial, float margin_modules) {
    const Model& model = trial.model;
    return model.warp(-margin_modules) >= trial.signal.first_seen &&
           model.warp(model.layout.modules + margin_modules) <= trial.signal.last_seen;
}

bool has_quiet_zones(const Trial& trial, float modules) {
    const Model& model = trial.model;
    const std::vector<float> dark = darkness(trial.signal, model);
    for (const int outwards : {-1, 1}) {
        const float end = outwards < 0 ? 0 : model.layout.modules;
        const float width =
            modules * std::abs(model.warp(end) - model.warp(end - static_cast<float>(outwards)));
        const float far = model.warp(end) + static_cast<float>(outwards) * width;
        if (!(far >= std::max(trial.signal.first_seen, 0.0F) &&
              far < std::min(trial.signal.last_seen, static_cast<float>(dark.size()))))
            return false;
        const float clear = std::max(width - 1.5F * model.blur.sigma - std::abs(model.spread), 1.0F);
        for (int i = 0; static_cast<float>(i) < clear; ++i)
            if (dark[std::clamp(static_cast<int>(far) - outwards * i, 0, trial.signal.size() - 1)] >
                max_quiet_darkness)
                return false;
    }
    return true;
}

bool is_squeezed(const Model& model) {
    for (int slot = 0; slot < model.layout.size(); ++slot)
        if (model.scale_of(slot) < min_share_of_scale * samples_per_module)
            return true;
    return false;
}

} // namespace

// More blur leaves fewer details, which anything fits the better.
bool worth_weighing(const Trial& trial) {
    constexpr float max_blur_modules = 2.1F;
    constexpr float max_sharp_misfit = 0.45F;
    constexpr float misfit_per_blur_module = 0.1F;
    const float blur = trial.model.blur_modules();
    return blur > 0 && blur < max_blur_modules &&
           trial.misfit < max_sharp_misfit - misfit_per_blur_module * blur;
}

bool worth_more_views(const Evidence& evidence, const Trial& best) {
    constexpr float hopeless_odds = 3.5F;
    return log_odds_of_wrong_choice(evidence.verdict(), best) < hopeless_odds;
}

std::optional<Reading> accept(const Evidence& evidence, const Trial& best, const ScanOptions& options) {
    const Layout& layout = best.model.layout;
    const Standard standard = standard_for(layout.kind);
    const Verdict verdict = evidence.verdict();
    std::optional<symbology::Value> value = value_of(layout, verdict.choice, options);
    const float odds = standard.bias + log_odds_of_wrong_choice(verdict, best);
    const float risk = standard.pass_rate * std::exp(odds);
    if (!value || !(risk <= standard.max_risk) || verdict.weakest < min_margin ||
        verdict.second_weakest < min_second_margin)
        return std::nullopt;
    // Many poor views can outvote a good one, as they share their errors.
    if (verdict.choice != best.model.choice || (is_retail(layout.kind) && is_squeezed(best.model)))
        return std::nullopt;
    if (layout.kind == Kind::ean_13 && !(log_odds_of_local_fault(verdict, best) <= max_local_fault_odds))
        return std::nullopt;
    if (!value->check_ok && (verdict.weakest < misprint_margin || odds > max_misprint_odds))
        return std::nullopt;
    if (!(standard.quiet_modules > 0 ? has_quiet_zones(best, standard.quiet_modules)
                                     : is_in_view(best, -max_cropped_modules)))
        return std::nullopt;
    return Reading{std::move(*value), std::min(1 - risk, max_fit_confidence), risk < negligible_risk};
}

} // namespace guardbar::fit
