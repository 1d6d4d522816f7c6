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

/// Its features are solved from the learnt weights, so that it has this risk whatever they are.
inline Claim fit_claim(Format format, const std::string& text, float risk = 1e-9F) {
    Claim claim = width_claim(format, text);
    const calibration::WrongChoice& learnt = calibration::wrong_choice_of(claim.symbology->name);
    auto features = calibration::as_array(learnt.regression.weights);
    features[offsetof(calibration::Fit, views) / sizeof(float)] = 0; // One band.
    const float scale = (std::log(risk / learnt.pass_rate) - learnt.regression.bias) /
                        std::inner_product(features.begin(), features.end(), features.begin(), 0.0F);
    for (float& feature : features)
        feature *= scale;
    claim.evidence =
        FitEvidence{.features = std::bit_cast<calibration::Fit>(features), .weakest = 50, .misfit = 0.05F};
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
