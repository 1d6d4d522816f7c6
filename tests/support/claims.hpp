#pragma once

#include "reader/judge/judge.hpp"

#include <cmath>

// Claims made by hand, which break no rule until a test changes them.
namespace guardbar::test {

inline Claim width_claim(Format format, const std::string& text, const WidthEvidence& evidence = {}) {
    return {.symbology = &symbology::row_of(format),
            .value = content::Value{format, text},
            .modules = 95,
            .bars = 30,
            .margins = {{{12}, {12}}},
            .evidence = evidence};
}

inline FitEvidence& fit_of(Claim& claim) {
    return std::get<FitEvidence>(claim.evidence);
}

/// Three bands agree on it. Its margins and its misfit are searched for this risk, whatever the learnt
/// weights are; the default gives a flawless fit.
inline Claim fit_claim(Format format, const std::string& text, float risk = 0, float blur = 0.8F) {
    Claim claim = width_claim(format, text);
    const auto set_poorness = [&](float poorness) {
        const float margin = 5.5F * (1 - poorness);
        const float misfit = 0.04F * std::exp(2.2F * poorness);
        claim.evidence = FitEvidence{.features = {.weakest = margin,
                                                  .second_weakest = margin,
                                                  .third_weakest = margin,
                                                  .median_margin = margin,
                                                  .views = std::log(3.0F),
                                                  .misfit = std::log(misfit),
                                                  .coarseness = 0.5F,
                                                  .unevenness = 0.3F,
                                                  .end_residual = std::log(misfit / 3),
                                                  .blur = blur,
                                                  .kinks = 0.02F,
                                                  .least_scale = 0.98F,
                                                  .depth = 0.85F,
                                                  .glare = -0.2F,
                                                  .length = std::log(claim.modules),
                                                  .is_common = retail.contains(format) ? 1.0F : 0.0F,
                                                  .valid_rival = margin,
                                                  .quiet_zone = 6,
                                                  .in_glare = margin,
                                                  .in_shade = margin},
                                     .weakest = 50,
                                     .misfit = 0.05F};
    };
    float poorness = 0;
    for (int halvings = 1; halvings < 20; ++halvings) {
        const float poorer = poorness + std::ldexp(1.0F, -halvings);
        set_poorness(poorer);
        poorness = judge::risk_of(claim) <= risk ? poorer : poorness;
    }
    set_poorness(poorness);
    return claim;
}

/// A symbol with no neighbour, on which a judge has heard each claim so many times.
inline judge::Symbol symbol_after(const judge::Judge& judge, const std::vector<std::pair<Claim, int>>& votes,
                                  const Corners& outline = {}) {
    judge::Symbol symbol{locate::Extent(outline)};
    for (const auto& [claim, times] : votes)
        for (int i = 0; i < times; ++i)
            judge.hear(symbol, claim);
    return symbol;
}

/// A read that is 100 pixels high.
inline judge::Finding finding_at(float left, float top, float length, const std::string& text) {
    return {.outline = {{{left, top}, {left + length, top}, {left + length, top + 100}, {left, top + 100}}},
            .value = content::Value{Format::ean_13, text},
            .modules = 95};
}

inline std::vector<judge::Finding> reconciled(std::initializer_list<judge::Finding> given,
                                              judge::Rules rules = {}) {
    judge::Findings findings(rules);
    for (const judge::Finding& finding : given)
        findings.add(finding);
    return std::move(findings).reconcile();
}

} // namespace guardbar::test
