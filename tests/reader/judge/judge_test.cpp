#include "support/claims.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

const ScanOptions usual_options;
const judge::Judge usual_judge(usual_options);

} // namespace

TEST_CASE("A read is beyond doubt only if its scanlines are clean and all agree") {
    const Claim vote = width_claim(Format::upc_a, "a");
    CHECK_FALSE(usual_judge.rule_on(symbol_after(usual_judge, {{vote, 1}})).believed);

    const judge::Symbol unanimous = symbol_after(usual_judge, {{vote, 2}});
    const judge::Ruling clean = usual_judge.rule_on(unanimous);
    CHECK(clean.believed);
    CHECK_FALSE(clean.wants_fit);

    const Claim rival = width_claim(Format::upc_a, "b");
    CHECK_FALSE(usual_judge.rule_on(symbol_after(usual_judge, {{vote, 2}, {rival, 1}})).believed);
    const judge::Symbol disputed = symbol_after(usual_judge, {{vote, 3}, {rival, 1}});
    const judge::Ruling ahead = usual_judge.rule_on(disputed);
    CHECK(ahead.believed);
    CHECK(ahead.wants_fit);
    CHECK(ahead.confidence < clean.confidence);
}

TEST_CASE("Clean retail widths ask for a fit if glare has washed a bar out") {
    const Claim vote = width_claim(Format::upc_e, "a", {.is_washed_out = true});
    CHECK(usual_judge.rule_on(symbol_after(usual_judge, {{vote, 5}})).wants_fit);
}

TEST_CASE("Doubtful scanlines need more votes") {
    const Claim doubtful = width_claim(Format::upc_a, "a", {.doubt = 0.8F});
    CHECK_FALSE(usual_judge.rule_on(symbol_after(usual_judge, {{doubtful, 2}})).believed);
    CHECK(usual_judge.rule_on(symbol_after(usual_judge, {{doubtful, 3}})).believed);
}

TEST_CASE("Slightly doubtful twins ask for a fit but stand without one, and a toss-up does not") {
    judge::Symbol twins = symbol_after(
        usual_judge, {{width_claim(Format::upc_e, "a", {.doubt = 0.45F, .twin_doubt = 0.45F}), 2}});
    CHECK(usual_judge.rule_on(twins).believed);
    CHECK(usual_judge.rule_on(twins).wants_fit);
    twins.was_fitted = true;
    CHECK(usual_judge.rule_on(twins).believed);

    judge::Symbol toss_up =
        symbol_after(usual_judge, {{width_claim(Format::upc_a, "a", {.doubt = 0.9F}), 5}});
    toss_up.was_fitted = true;
    CHECK_FALSE(usual_judge.rule_on(toss_up).believed);
    CHECK(usual_judge.rule_on(toss_up).contested);
}

TEST_CASE("Doubtful widths of a format without twins fall to a fit that sees another value, or a tie") {
    const auto stands_beside = [](const std::string& fitted, float margin) {
        Claim fit = fit_claim(Format::code_128, fitted, 0.1F);
        std::get<FitEvidence>(fit.evidence).weakest = margin;
        judge::Symbol symbol = symbol_after(
            usual_judge, {{width_claim(Format::code_128, "ABC123", {.doubt = 0.6F}), 5}, {fit, 1}});
        symbol.was_fitted = true;
        return usual_judge.rule_on(symbol).believed != nullptr;
    };
    CHECK(stands_beside("ABC123", 3));
    CHECK_FALSE(stands_beside("ABC123", 0.5F));
    CHECK_FALSE(stands_beside("ABD123", 3));
}

TEST_CASE("Fair widths ask for a fit if their check is weak, and wait for one if a bar is washed out") {
    const auto ruling_on = [](Format format, const WidthEvidence& evidence, bool was_fitted) {
        judge::Symbol symbol =
            symbol_after(usual_judge, {{width_claim(format, "(01)09506000134352", evidence), 5}});
        symbol.was_fitted = was_fitted;
        const judge::Ruling ruling = usual_judge.rule_on(symbol);
        return std::pair(ruling.believed != nullptr, ruling.wants_fit);
    };
    CHECK(ruling_on(Format::code_128, {.doubt = 0.45F}, false) == std::pair(true, false));
    CHECK(ruling_on(Format::databar_limited, {.doubt = 0.45F}, false) == std::pair(true, true));
    CHECK(ruling_on(Format::code_128, {.is_washed_out = true}, false) == std::pair(false, true));
    CHECK(ruling_on(Format::code_128, {.is_washed_out = true}, true) == std::pair(false, false));
}

TEST_CASE("A fit that a highlight would overturn does not bear doubtful twins out") {
    const auto stands_with = [](float margin_in_glare) {
        Claim fit = fit_claim(Format::ean_8, "96385074", 0.1F);
        std::get<FitEvidence>(fit.evidence).features.in_glare = margin_in_glare;
        std::get<FitEvidence>(fit.evidence).is_plausible = true;
        judge::Symbol symbol = symbol_after(
            usual_judge,
            {{width_claim(Format::ean_8, "96385074", {.doubt = 0.5F, .twin_doubt = 0.5F}), 5}, {fit, 1}});
        symbol.was_fitted = true;
        return usual_judge.rule_on(symbol).believed != nullptr;
    };
    CHECK(stands_with(1));
    CHECK_FALSE(stands_with(-1));
}

} // namespace guardbar::test
