// One case for each rule: what breaks it alone is refused, a near neighbour is believed, and so is the first
// once the rule is waived.
#include "reader/locate/outline.hpp"
#include "support/canvas.hpp"
#include "support/claims.hpp"

#include <catch2/catch.hpp>

namespace guardbar::test {
namespace {

using judge::Judge;
using judge::Rule;

const ScanOptions no_options;
const std::string some_ean_13 = "4006381333931";

judge::Rules without(Rule rule) {
    return judge::Rules().without(rule);
}

/// Of a claim that is made as often as any symbol needs.
bool is_believed(const Claim& claim, const ScanOptions& options = {}, judge::Rules rules = {}) {
    const Judge judge(options, rules);
    const judge::Symbol symbol = symbol_after(judge, {{claim, 10}});
    return judge.rule_on(symbol).believed != nullptr;
}

bool breaks_only(Rule rule, const Claim& claim, const ScanOptions& options = {}) {
    return judge::broken_rule(claim, options) == rule && !is_believed(claim, options) &&
           is_believed(claim, options, without(rule));
}

Claim with_margins(Claim claim, Margin before, Margin after) {
    claim.margins = {before, after};
    return claim;
}

} // namespace

TEST_CASE("long-enough: a value under its format's minimum needs its length to be named") {
    const Claim four_digits = width_claim(Format::itf, "1234");
    CHECK(breaks_only(Rule::long_enough, four_digits));
    CHECK(breaks_only(Rule::long_enough, four_digits, {.lengths = {{Format::code_39, 4}}}));
    CHECK(is_believed(four_digits, {.lengths = {{Format::itf, 4}}}));
    CHECK(is_believed(width_claim(Format::itf, "123456")));
}

TEST_CASE("quiet-zones: each end needs its margin, for which a border or a ruled line may stand in") {
    const Claim widths = width_claim(Format::code_128, "ABC123");
    const float least = widths.symbology->quiet_zone.least;
    const float narrow = least - 0.1F;
    CHECK(breaks_only(Rule::quiet_zones, with_margins(widths, {narrow}, {12})));
    CHECK(breaks_only(Rule::quiet_zones, with_margins(widths, {12}, {narrow})));
    CHECK(breaks_only(Rule::quiet_zones, with_margins(widths, {12}, {1, Beyond::line})));
    CHECK(is_believed(with_margins(widths, {least}, {least})));
    CHECK(is_believed(with_margins(widths, {0, Beyond::border}, {narrow, Beyond::line})));

    const Claim fit = fit_claim(Format::ean_8, "96385074");
    const float asked = fit.symbology->grammar.quiet_modules;
    CHECK(breaks_only(Rule::quiet_zones, with_margins(fit, {12}, {asked - 0.1F})));
    CHECK(is_believed(with_margins(fit, {12}, {asked})));
}

TEST_CASE("whole-symbol: bars that may be part of a longer symbol need a check digit or a known length") {
    const Claim whole = width_claim(Format::itf, "30712345000010");
    const Margin trimmed{3, Beyond::border};
    Claim cropped = with_margins(whole, trimmed, trimmed);
    CHECK(breaks_only(Rule::whole_symbol, cropped));
    CHECK(breaks_only(Rule::whole_symbol, with_margins(whole, {12}, {12, Beyond::bars})));
    CHECK(is_believed(with_margins(whole, {6, Beyond::border}, {6, Beyond::border})));

    CHECK(is_believed(cropped, {.lengths = {14}}));
    CHECK(breaks_only(Rule::whole_symbol, cropped, {.lengths = {14, 44}}));

    cropped.value =
        content::Value{.format = Format::itf, .text = "30712345000010", .has_optional_check = true};
    CHECK(is_believed(cropped));
    CHECK(breaks_only(Rule::whole_symbol, with_margins(cropped, {12}, trimmed)));

    // The middle of a UPC-A, of whose rest blur has left too few bars to count as such.
    const Claim middle = width_claim(Format::ean_8, "29156337");
    CHECK(breaks_only(Rule::whole_symbol, with_margins(middle, {3, Beyond::stray_bars}, {3, Beyond::line})));
    CHECK(is_believed(with_margins(middle, {3, Beyond::stray_bars}, {7, Beyond::line})));
    CHECK(is_believed(with_margins(middle, trimmed, trimmed)));
}

TEST_CASE("unfaded-ends: without a strong check and a fixed length, the outermost bars must not fade") {
    const Margin fading{.modules = 12, .fades = true};
    const Claim unchecked = width_claim(Format::code_39, "ABC123");
    CHECK(breaks_only(Rule::unfaded_ends, with_margins(unchecked, {12}, fading)));
    CHECK(is_believed(unchecked));
    CHECK(
        breaks_only(Rule::unfaded_ends, with_margins(width_claim(Format::code_128, "ABC123"), {12}, fading)));
    CHECK(is_believed(with_margins(width_claim(Format::ean_13, "4006381333931"), {12}, fading)));
}

TEST_CASE("clear-widths: no character may be a guess, and a short or joined symbol has its own limit") {
    const symbology::Widths& limits = symbology::row_of(Format::code_128).widths;
    const auto with_doubt = [](float doubt, int bars) {
        Claim claim = width_claim(Format::code_128, "ABC123", {.doubt = doubt});
        claim.bars = bars;
        return claim;
    };
    CHECK(breaks_only(Rule::clear_widths, with_doubt(limits.max_doubt + 0.01F, limits.short_bars + 1)));
    CHECK(is_believed(with_doubt(limits.max_doubt, limits.short_bars + 1)));
    CHECK(breaks_only(Rule::clear_widths, with_doubt(limits.max_short_doubt + 0.01F, limits.short_bars)));
    CHECK(is_believed(with_doubt(limits.max_short_doubt, limits.short_bars)));

    Claim joined = width_claim(Format::databar, "(01)09506000134352");
    joined.evidence = JoinEvidence{joined.symbology->widths.max_joined_doubt + 0.01F};
    CHECK(breaks_only(Rule::clear_widths, joined));
    joined.evidence = JoinEvidence{joined.symbology->widths.max_joined_doubt};
    CHECK(is_believed(joined));

    const float doubt = joined.symbology->widths.max_joined_doubt + 0.01F;
    joined.evidence = WidthEvidence{.doubt = doubt, .sharpened = true};
    CHECK(breaks_only(Rule::clear_widths, joined));
    joined.evidence = WidthEvidence{.doubt = doubt};
    CHECK(is_believed(joined));
}

TEST_CASE("unsharpened-twins: a sharpened scanline counts only for a symbology without twins") {
    CHECK(
        breaks_only(Rule::unsharpened_twins, width_claim(Format::ean_13, some_ean_13, {.sharpened = true})));
    CHECK(is_believed(width_claim(Format::ean_13, some_ean_13)));
    CHECK(is_believed(width_claim(Format::code_128, "ABC123", {.sharpened = true})));
}

TEST_CASE("low-risk: a fit must be unlikely to be wrong") {
    const Format format = GENERATE(Format::ean_13, Format::code_39);
    const Claim risky = fit_claim(format, some_ean_13, 0.01F);
    REQUIRE(judge::risk_of(risky) == Approx(0.01).epsilon(0.01));
    CHECK(breaks_only(Rule::low_risk, risky));
    CHECK(is_believed(fit_claim(format, some_ean_13, 0.00001F)));
}

TEST_CASE("low-risk: the limit is lower in deep blur") {
    const auto believed_at = [](float blur) {
        Claim claim = fit_claim(Format::ean_13, some_ean_13, 0.00015F, blur);
        REQUIRE(judge::risk_of(claim) == Approx(0.00015).epsilon(0.01));
        return is_believed(claim);
    };
    CHECK(believed_at(1.2F));
    CHECK_FALSE(believed_at(2.1F));
}

TEST_CASE("distinct-characters: without a check, several bands must agree and no character be near a rival") {
    const auto flaw = GENERATE(
        as<void (*)(FitEvidence&)>{}, [](FitEvidence& fit) { fit.weakest = 15; },
        [](FitEvidence& fit) { fit.features.views = std::log(2.0F); },
        [](FitEvidence& fit) { fit.features.dissent = 0.3F; });
    Claim unchecked = fit_claim(Format::code_39, "ABC123");
    Claim checked = fit_claim(Format::code_128, "ABC123");
    CHECK(is_believed(unchecked));
    flaw(fit_of(unchecked));
    flaw(fit_of(checked));
    // The flaws also add to the risk, which is another rule's matter.
    const judge::Rules rules = without(Rule::low_risk);
    CHECK(judge::broken_rule(unchecked, no_options, rules) == Rule::distinct_characters);
    CHECK(is_believed(checked, {}, rules));
}

TEST_CASE("certain-misprint: it takes more to believe a wrong check digit than a right one") {
    const auto misprinted = [](Claim claim) {
        claim.value = content::Value{.format = Format::ean_13, .text = "4006381333932", .check_ok = false};
        return claim;
    };
    const Claim fair = fit_claim(Format::ean_13, some_ean_13, 0.00018F);
    CHECK(is_believed(fair));
    CHECK(breaks_only(Rule::certain_misprint, misprinted(fair)));
    Claim sure = misprinted(fit_claim(Format::ean_13, some_ean_13, 1e-6F));
    fit_of(sure).weakest = 20;
    CHECK(is_believed(sure));
    fit_of(sure).weakest = 8;
    CHECK(breaks_only(Rule::certain_misprint, sure));
}

TEST_CASE("clear-widths: without a check, no bar may be washed out by glare") {
    CHECK(breaks_only(Rule::clear_widths, width_claim(Format::code_39, "ABCDEF", {.is_washed_out = true})));
    CHECK(is_believed(width_claim(Format::code_39, "ABCDEF")));
}

TEST_CASE("sure-correction: a matrix code is mended only where chance could hardly have done it") {
    const MatrixClaim risky{.changes = 2, .risk = 1e-7};
    CHECK(judge::broken_rule(risky) == Rule::sure_correction);
    CHECK_FALSE(judge::broken_rule(risky, without(Rule::sure_correction)));
    CHECK_FALSE(judge::broken_rule(MatrixClaim{.changes = 2, .risk = 1e-10}));
    CHECK_FALSE(judge::broken_rule(MatrixClaim{.changes = 0, .risk = 1e-7}));
    CHECK(judge::broken_rule(MatrixClaim{.method = Method::fit, .changes = 0, .risk = 1e-7}));
}

TEST_CASE("one-row: a scanline that strays into the symbol below does not count") {
    Canvas picture{520, 160};
    const std::string pattern = code128_pattern("XW860IY454");
    const Corners upper = picture.draw(pattern, {.left = 40, .top = 30, .height = 40});
    const Corners lower = picture.draw(code128_pattern("XW518IY450"), {.left = 40, .top = 79, .height = 40});
    const Pyramid pyramid(picture.plane());
    Claim level = width_claim(Format::code_128, "XW860IY454");
    level.cut = locate::cut_through(upper, 0.5F, 0);
    Claim slanted = level;
    slanted.cut.to = locate::cut_through(lower, 0.5F, 0).to;

    judge::Symbol symbol{{pyramid, level.cut, static_cast<float>(modules_in(pattern)), 1}};
    CHECK_FALSE(Judge(no_options).hear(symbol, slanted));
    CHECK(symbol.tallies.empty());
    CHECK(Judge(no_options).hear(symbol, level));
    CHECK(Judge(no_options, without(Rule::one_row)).hear(symbol, slanted));
}

TEST_CASE("enough-votes: a value needs as many scanlines as its symbology asks for") {
    const Claim vote = width_claim(GENERATE(Format::code_128, Format::itf), "12345678");
    const int needed = vote.symbology->widths.votes;
    const Judge judge(no_options);
    const judge::Symbol one_short = symbol_after(judge, {{vote, needed - 1}});
    CHECK_FALSE(judge.rule_on(one_short).believed);
    CHECK(judge.rule_on(one_short).wants_lines);
    CHECK(judge.rule_on(symbol_after(judge, {{vote, needed}})).believed);
    CHECK(Judge(no_options, without(Rule::enough_votes)).rule_on(one_short).believed);
}

TEST_CASE("clear-lead: a value must be far ahead of its rival, and further without a check") {
    const auto [format, lead] = GENERATE(table<Format, int>({{Format::code_128, 3}, {Format::code_39, 10}}));
    const Claim leader = width_claim(format, "ABC123");
    const Claim rival = width_claim(format, "ABC124");
    const Judge judge(no_options);
    const judge::Symbol close = symbol_after(judge, {{rival, 1}, {leader, lead - 1}});
    const judge::Symbol clear = symbol_after(judge, {{rival, 1}, {leader, lead}});
    CHECK_FALSE(judge.rule_on(close).believed);
    REQUIRE(judge.rule_on(clear).believed);
    CHECK(judge.rule_on(clear).believed->value == leader.value);
    CHECK(Judge(no_options, without(Rule::clear_lead)).rule_on(close).believed);
}

TEST_CASE("second-opinion: doubtful twins are believed only if the fit bears them out") {
    const Claim twins = width_claim(Format::ean_13, some_ean_13, {.doubt = 0.75F, .twin_doubt = 0.75F});
    const Judge judge(no_options);
    const auto fitted_as = [&](const std::string& text) {
        judge::Symbol symbol = symbol_after(judge, {{twins, 10}, {fit_claim(Format::ean_13, text), 1}});
        symbol.was_fitted = true;
        return symbol;
    };
    CHECK_FALSE(is_believed(twins));
    CHECK(judge.rule_on(symbol_after(judge, {{twins, 10}})).wants_fit);
    CHECK(judge.rule_on(fitted_as("4006327333931")).contested);
    CHECK(judge.rule_on(fitted_as(some_ean_13)).believed);
    CHECK(is_believed(twins, {}, without(Rule::second_opinion)));

    Claim tie = fit_claim(Format::ean_13, some_ean_13, 0.1F);
    fit_of(tie).weakest = 0.1F;
    judge::Symbol unconfirmed = symbol_after(judge, {{twins, 10}, {tie, 1}});
    unconfirmed.was_fitted = true;
    CHECK_FALSE(judge.rule_on(unconfirmed).believed);
}

TEST_CASE("second-opinion: doubtful widths of other formats stand unless the fit sees other characters") {
    const Claim doubtful = width_claim(Format::code_128, "ABC123", {.doubt = 0.65F});
    const Judge judge(no_options);
    const auto is_believed_beside = [&](const std::string& fitted) {
        judge::Symbol symbol =
            symbol_after(judge, {{doubtful, 10}, {fit_claim(Format::code_128, fitted, 0.1F), 1}});
        symbol.was_fitted = true;
        return judge.rule_on(symbol).believed != nullptr;
    };
    CHECK(is_believed(doubtful));
    CHECK(judge.rule_on(symbol_after(judge, {{doubtful, 10}})).wants_fit);
    CHECK(is_believed_beside("ABC123"));
    CHECK_FALSE(is_believed_beside("ABD023"));
}

TEST_CASE("one-value: two values for the same bars cancel each other") {
    const auto is_read_beside = [](const std::string& other, judge::Rules rules) {
        const auto findings = reconciled({finding_at(0, 0, 200, "a"), finding_at(0, 10, 200, other)}, rules);
        REQUIRE(findings.size() == 1);
        return findings[0].is_read();
    };
    CHECK_FALSE(is_read_beside("b", {}));
    CHECK(is_read_beside("a", {}));
    CHECK(is_read_beside("b", without(Rule::one_value)));
}

TEST_CASE("whole-beats-part: a shorter read within a symbol is dropped") {
    const judge::Finding whole = finding_at(0, 0, 200, "whole");
    const judge::Finding part = finding_at(0, 0, 110, "part");
    const std::vector<judge::Finding> kept = reconciled({part, whole});
    REQUIRE(kept.size() == 1);
    CHECK(kept[0].value == whole.value);
    CHECK(reconciled({finding_at(220, 0, 110, "beside"), whole}).size() == 2);
    CHECK(reconciled({part, whole}, without(Rule::whole_beats_part)).size() == 2);

    // A line that slants across the middle of a symbol is as long as the whole.
    judge::Finding middle = finding_at(0, 10, 200, "middle");
    middle.modules = 67;
    judge::Finding misprint = whole;
    misprint.value = content::Value{.format = Format::upc_a, .text = "whole", .check_ok = false};
    CHECK(std::ranges::none_of(reconciled({middle, misprint}), &judge::Finding::is_read));
}

TEST_CASE("low-risk: the band that fits best may not give another valid value") {
    Claim claim = fit_claim(Format::ean_8, "96385074");
    CHECK(is_believed(claim));
    std::get<FitEvidence>(claim.evidence).best_band_differs = true;
    CHECK(breaks_only(Rule::low_risk, claim));
}

} // namespace guardbar::test
