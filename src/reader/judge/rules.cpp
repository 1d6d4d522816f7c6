#include "reader/judge/rules.hpp"

#include "reader/content/lengths.hpp"
#include "reader/linear/runs/run_measures.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::judge {
namespace {

/// A claim, with what the rules ask of it.
struct Hearing {
    const Claim& claim;
    const content::Value& value;
    const symbology::Symbology& symbology;
    content::KnownLengths lengths;
};

bool is_long_enough(const Hearing& hearing) {
    const std::size_t length = hearing.value.text.size();
    return length >= hearing.symbology.min_length || hearing.lengths.names(length);
}

bool has_quiet_zones(const Hearing& hearing) {
    // A picture that is cropped to the bars may lack this much of the outer ones.
    constexpr float max_cropped_modules = 1.5F;
    const symbology::Symbology& symbology = hearing.symbology;
    return std::ranges::all_of(hearing.claim.margins, [&](const Margin& margin) {
        if (hearing.claim.fit() != nullptr)
            return margin.modules >= (symbology.grammar.quiet_modules > 0 ? symbology.grammar.quiet_modules
                                                                          : -max_cropped_modules);
        if (hearing.value.text.size() < symbology.min_length)
            return margin.modules >= symbology.quiet_zone.clear;
        return margin.modules >= symbology.quiet_zone.least || margin.beyond == Beyond::border ||
               (margin.beyond == Beyond::line && margin.modules >= symbology::min_trimmed_margin_modules);
    });
}

/// Whether a margin that could be a space inside a longer symbol is known to be none.
bool may_be_trimmed(const Hearing& hearing) {
    // A label is trimmed or ruled about alike at both ends. A symbol that the border cuts keeps its other
    // quiet zone, and one in ten of such parts ends in a right check digit.
    constexpr float max_margin_ratio = 2;
    const auto [before, after] = hearing.claim.margins;
    return std::min(before.modules, after.modules) >= symbology::min_trimmed_margin_modules &&
           (hearing.lengths.is_longest(hearing.value.text.size()) ||
            (hearing.value.has_optional_check &&
             symbology::similar_scale(before.modules, after.modules, max_margin_ratio)));
}

bool is_whole_symbol(const Hearing& hearing) {
    const symbology::Part& part = hearing.symbology.part;
    if (part.may_be == nullptr || !part.may_be(hearing.value))
        return true;
    const Margins& margins = hearing.claim.margins;
    const auto may_be_inner_space = [&](const Margin& margin) { return margin.modules < part.inner_space; };
    const auto meets_rest = [&](const Margin& margin) {
        return margin.beyond == Beyond::bars && margin.modules < part.reach;
    };
    // Blur may leave just a bar or two of the rest on each side.
    const auto meets_few_bars = [&](const Margin& margin) {
        return (margin.beyond == Beyond::line || margin.beyond == Beyond::stray_bars) &&
               margin.modules < symbology::past_any_space_modules;
    };
    if (std::ranges::any_of(margins, meets_rest) && !hearing.value.has_optional_check)
        return false;
    if (std::ranges::any_of(margins, may_be_inner_space))
        return may_be_trimmed(hearing);
    return hearing.symbology.check == symbology::Check::none || !std::ranges::all_of(margins, meets_few_bars);
}

// What glare leaves of a symbol of any length has lost many characters, and may pass its check by chance.
bool has_unfaded_ends(const Hearing& hearing) {
    const symbology::Symbology& symbology = hearing.symbology;
    return (symbology.check == symbology::Check::catches_one_wrong_character &&
            !symbology.grammar.any_length()) ||
           std::ranges::none_of(hearing.claim.margins, &Margin::fades);
}

bool has_clear_widths(const Hearing& hearing) {
    const Claim& claim = hearing.claim;
    const symbology::Widths& limits = hearing.symbology.widths;
    if (claim.join() != nullptr)
        return claim.join()->doubt <= limits.max_joined_doubt;
    const WidthEvidence* widths = claim.widths();
    if (widths == nullptr)
        return true;
    if (widths->is_washed_out && hearing.symbology.check == symbology::Check::none)
        return false;
    const float limit =
        claim.is_short() || !hearing.value.check_ok ? limits.max_short_doubt : limits.max_doubt;
    // Sharpened lines, like joined pieces, get many more tries at passing a weak sum.
    return widths->doubt <= (widths->sharpened ? std::min(limit, limits.max_joined_doubt) : limit);
}

// Sharpening moves ink between the runs, and so makes one twin look cleanly like the other.
bool has_unsharpened_twins(const Hearing& hearing) {
    return !(hearing.symbology.has_twins && hearing.claim.widths() != nullptr &&
             hearing.claim.widths()->sharpened);
}

bool has_low_risk(const Hearing& hearing) {
    // Few reads come near this limit, so the share of wrong ones is far lower; see docs/accuracy.md.
    constexpr float max_risk = 0.0003F;
    // Neighbours may be wrong together by more than a module, which no fitted rival shows. It takes blur of
    // so many modules, kinks in the warp that blur hides, by this product of the two, or one margin as slight
    // as this.
    constexpr float deep_blur = 1.9F;
    constexpr float hidden_kinks = 0.09F;
    constexpr float slight_margin = 12;
    constexpr float max_trading_risk = 0.00002F;
    const calibration::Fit& fit = hearing.claim.fit()->features;
    const bool may_trade = fit.blur > deep_blur || fit.blur * fit.kinks > hidden_kinks ||
                           hearing.claim.fit()->weakest < slight_margin;
    // Without a check, the next rule asks for far greater margins.
    const bool has_check = hearing.symbology.check != symbology::Check::none;
    // Each band weighs one character at a time, so it is blind to a whole other value that another has found.
    if (has_check && hearing.claim.fit()->best_band_differs)
        return false;
    return risk_of(hearing.claim) <= (has_check && may_trade ? max_trading_risk : max_risk);
}

// Without a check, one wrong character is a wrong read, and a blot can make one look clean in a band or two.
// So several bands must agree, and no character may be near to a rival. Bands that share an error add up its
// margin, so that limit grows with the root of their number.
bool has_distinct_characters(const Hearing& hearing) {
    constexpr float min_margin = 10;
    constexpr float min_agreeing_bands = 2.5F;
    constexpr float max_dissent = 0.25F;
    const FitEvidence& fit = *hearing.claim.fit();
    const float bands = std::exp(fit.features.views);
    return hearing.symbology.check != symbology::Check::none ||
           (fit.weakest >= min_margin * std::sqrt(bands) && bands > min_agreeing_bands &&
            fit.features.dissent <= max_dissent);
}

// A misprint is rarer than a misread, so it takes more to report a wrong check digit. One wrong digit is
// enough for that, which the regression does not count.
bool is_no_doubtful_misprint(const Hearing& hearing) {
    constexpr float min_misprint_margin = 12;
    constexpr float max_misprint_odds = -7;
    return hearing.value.check_ok || (hearing.claim.fit()->weakest >= min_misprint_margin &&
                                      odds_of_wrong_choice(hearing.claim) <= max_misprint_odds);
}

struct ClaimRule {
    Rule rule;
    bool (*holds)(const Hearing&);
    bool only_of_fits = false;
};

constexpr auto claim_rules = std::to_array<ClaimRule>({
    {Rule::long_enough, is_long_enough},
    {Rule::quiet_zones, has_quiet_zones},
    {Rule::whole_symbol, is_whole_symbol},
    {Rule::unfaded_ends, has_unfaded_ends},
    {Rule::clear_widths, has_clear_widths},
    {Rule::unsharpened_twins, has_unsharpened_twins},
    {Rule::low_risk, has_low_risk, true},
    {Rule::distinct_characters, has_distinct_characters, true},
    {Rule::certain_misprint, is_no_doubtful_misprint, true},
});

} // namespace

float odds_of_wrong_choice(const Claim& claim) {
    return calibration::wrong_choice_of(claim.symbology->name).log_odds(claim.fit()->features);
}

float risk_of(const Claim& claim) {
    return std::max(calibration::wrong_choice_of(claim.symbology->name).pass_rate,
                    claim.symbology->false_pass_share) *
           std::exp(odds_of_wrong_choice(claim));
}

std::optional<Rule> broken_rule(const Claim& claim, const ScanOptions& options, Rules rules) {
    const content::Value& value = claim.value.value();
    const Hearing hearing{claim, value, *claim.symbology, {options.lengths, value.format}};
    for (const ClaimRule& rule : claim_rules)
        if ((claim.fit() != nullptr || !rule.only_of_fits) && rules.refuse(rule.rule, !rule.holds(hearing)))
            return rule.rule;
    return std::nullopt;
}

// The smallest symbols have too few checks to be that sure, and are believed only as they stand.
std::optional<Rule> broken_rule(const MatrixClaim& claim, Rules rules) {
    constexpr double max_correction_risk = 1e-9;
    const bool is_sure =
        claim.risk <= max_correction_risk || (claim.changes == 0 && claim.method == Method::grid);
    return rules.refuse(Rule::sure_correction, !is_sure) ? std::optional(Rule::sure_correction)
                                                         : std::nullopt;
}

bool is_well_placed(Claim claim, const ScanOptions& options) {
    if (!claim.value)
        claim.value = {claim.symbology->format, std::string(claim.symbology->min_length, '0')};
    return !broken_rule(
        claim, options,
        Rules().without(Rule::low_risk).without(Rule::distinct_characters).without(Rule::certain_misprint));
}

} // namespace guardbar::judge
