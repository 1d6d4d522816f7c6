#include "reader/judge/judge.hpp"

#include <algorithm>

namespace guardbar::judge {
namespace {

// Blur moves edges by the same amount on every scanline. Under this doubt it cannot have moved one by a
// whole module, as a misread takes.
constexpr float max_clean_doubt = 0.5F;
// Twins differ by two modules of ink, and blur that widens narrow bars can add most of that.
constexpr float max_clean_twin_doubt = 0.3F;
// Where the fit sees nothing or is not tried, an edge may be 0.4 modules out. Twins must be clearer: blur and
// glare swap several at once, which the check digit may pass.
constexpr float max_lone_doubt = 0.8F;
constexpr float max_lone_twin_doubt = 0.55F;
// With more doubt than this, a check of about 1 in 100 lets too many misreads pass.
constexpr float max_unrefuted_doubt = 0.55F;
// Where one wrong character may pass it, no edge may be as much as a fifth of a module out.
constexpr float max_unrefuted_weak_doubt = 0.4F;
// A fit that is worse than this has been misled by a crease or glare, and has no say.
constexpr float max_contesting_misfit = 0.25F;
// A fit bears widths out only if each character leads its nearest rival by this log likelihood ratio. A tie
// says nothing.
constexpr float min_confirming_margin = 1;
// Glare that is this much brighter than the paper moves edges. On bright paper it saturates little above
// that.
constexpr float max_lone_glare = 1.2F;
// The leader needs this many votes for each vote of its nearest rival.
constexpr int lead_over_rival = 3;
// With no check, a rival shows that glare or dirt has made one value of another, and most lines may be wrong.
constexpr int unchecked_lead_over_rival = 10;
// No further band makes up for log odds of a wrong choice that are worse than this.
constexpr float hopeless_odds = 3.5F;
// No run of photos is long enough to bear out more than the first; see docs/accuracy.md.
constexpr float clean_confidence = 0.9999F;
constexpr float doubtful_confidence = 0.999F;

bool is_unchecked(const Claim& claim) {
    return claim.symbology->check == symbology::Check::none;
}

bool has_right_check(const Claim& claim) {
    return claim.value && claim.value->check_ok;
}

int votes_needed_by(const Claim& claim) {
    const bool is_trimmed = std::ranges::any_of(claim.margins, [&](const Margin& margin) {
        return margin.modules < claim.symbology->quiet_zone.clear;
    });
    const int for_shortness = !claim.is_short() ? 0 : is_unchecked(claim) ? 2 : 1;
    return claim.symbology->widths.votes + int{is_trimmed} + for_shortness +
           int{claim.widths()->doubt > max_clean_doubt};
}

void add_vote(std::vector<Tally>& tallies, Claim claim) {
    const int needed = votes_needed_by(claim);
    auto tally =
        std::ranges::find_if(tallies, [&](const Tally& other) { return other.best.value == claim.value; });
    if (tally == tallies.end())
        return tallies.push_back({std::move(claim), 1, needed});
    ++tally->votes;
    tally->votes_needed = std::min(tally->votes_needed, needed);
    if (claim.widths()->doubt < tally->best.widths()->doubt)
        tally->best = std::move(claim);
    for (; tally != tallies.begin() && tally->votes > (tally - 1)->votes; --tally)
        std::iter_swap(tally, tally - 1);
}

bool is_hopeless(const Claim& fit) {
    return !(odds_of_wrong_choice(fit) < hopeless_odds);
}

Ruling believe_fit(const Claim& fit) {
    return {.believed = &fit, .confidence = std::min(1 - risk_of(fit), clean_confidence)};
}

} // namespace

bool Judge::holds(const Claim& claim) const {
    return claim.value && !broken_rule(claim, options_, rules_);
}

void Judge::take_sample(const Claim& claim) const {
    if (trace_ == nullptr || !trace_->takes_samples || claim.symbology->is_row ||
        !is_well_placed(claim, options_))
        return;
    const Cut& cut = claim.cut;
    Sample& sample = trace_->samples.emplace_back(claim.symbology->name, claim.fit()->features,
                                                  Corners{cut.from, cut.to, cut.to, cut.from});
    sample.value = claim.value;
    sample.passes = has_right_check(claim);
}

bool Judge::is_worth_hearing(const Claim& claim) const {
    if (claim.fit() == nullptr)
        return holds(claim);
    if (is_hopeless(claim))
        take_sample(claim);
    return !is_hopeless(claim);
}

bool Judge::hear(Symbol& symbol, Claim claim) const {
    if (claim.fit() == nullptr && !holds(claim))
        return false;
    const bool may_be_part = claim.symbology->part.may_be != nullptr && symbol.extent.is_aslant();
    if (rules_.refuse(Rule::one_row, may_be_part || !symbol.extent.holds(claim.cut, claim.band)))
        return false;
    if (claim.fit() != nullptr)
        take_sample(claim);
    if (claim.widths() != nullptr)
        add_vote(symbol.tallies, std::move(claim));
    else
        symbol.whole = std::move(claim);
    return true;
}

const Tally* Judge::winner_of(const Symbol& symbol) const {
    if (symbol.tallies.empty())
        return nullptr;
    const Tally& leader = symbol.tallies.front();
    const int rival_votes = symbol.tallies.size() > 1 ? symbol.tallies[1].votes : 0;
    if (rules_.refuse(Rule::enough_votes, leader.votes < leader.votes_needed))
        return nullptr;
    const int lead = is_unchecked(leader.best) ? unchecked_lead_over_rival : lead_over_rival;
    return rules_.refuse(Rule::clear_lead, leader.votes < lead * rival_votes) ? nullptr : &leader;
}

Ruling Judge::rule_on_whole(const Symbol& symbol) const {
    if (!symbol.whole)
        return {.wants_lines = true, .wants_bands = true};
    const Claim& claim = *symbol.whole;
    if (claim.join() != nullptr)
        return {.believed = &claim, .confidence = doubtful_confidence};
    if (!holds(claim))
        return {.wants_bands = !is_hopeless(claim)};
    return believe_fit(claim);
}

// Blur biases twins alike on every scanline, so votes do not help; only the grey levels can confirm them.
Ruling Judge::rule_with_fit(const Claim& widths, const Symbol& symbol) const {
    const WidthEvidence& evidence = *widths.widths();
    const Ruling upheld{.believed = &widths, .confidence = doubtful_confidence};
    const Ruling contested{.contested = true};
    if (!symbol.was_fitted) {
        Ruling ruling = evidence.twin_doubt <= max_lone_twin_doubt ? upheld : Ruling{};
        ruling.wants_lines = ruling.believed == nullptr || !has_right_check(widths);
        ruling.wants_fit = true;
        return ruling;
    }
    const bool stands_alone = evidence.doubt <= max_lone_doubt && evidence.twin_doubt <= max_lone_twin_doubt;
    if (!symbol.whole)
        return stands_alone ? upheld : contested;

    const Claim& fit = *symbol.whole;
    const bool has_clean_twins = evidence.twin_doubt <= max_clean_twin_doubt;
    // A highlight thins bars for the fit as it does for the widths.
    const bool may_be_thinned = !has_clean_twins && fit.fit()->features.in_glare < 0;
    // Random stripes imitate a short symbol too easily for its widths to be believed where the fit sees
    // nothing. Glare that washes a bar out misleads the fit alike, so there it must stand by itself.
    const bool agrees = fit.value == widths.value && fit.fit()->weakest >= min_confirming_margin &&
                        (fit.fit()->is_plausible || !widths.is_short()) &&
                        (!(evidence.is_washed_out || may_be_thinned) || holds(fit));
    if (agrees && has_right_check(widths))
        return {.believed = &widths, .confidence = clean_confidence};
    if (holds(fit))
        return has_right_check(widths) && fit.value != widths.value ? contested : believe_fit(fit);
    const bool fit_is_blind =
        fit.fit()->misfit > max_contesting_misfit && fit.fit()->features.glare < std::log(max_lone_glare);
    // The crease or shadow that blinds it moves ink too, so twins then need to be clean.
    const bool needs_no_fit = stands_alone && has_clean_twins;
    Ruling ruling = agrees || (fit_is_blind && needs_no_fit && has_right_check(widths) && !widths.is_short())
                        ? upheld
                        : contested;
    ruling.wants_bands = fit.fit()->features.views == 0 || !is_hopeless(fit);
    return ruling;
}

// Other formats have no twins, so doubtful widths stand unless the grey levels show others as well or better.
Ruling Judge::rule_unless_refuted(const Claim& widths, const Symbol& symbol) const {
    // A check of about 1 in 100 is too little where glare has moved edges, so there the fit must agree.
    if (widths.widths()->is_washed_out && !is_unchecked(widths) && !symbol.whole)
        return {.contested = symbol.was_fitted, .wants_fit = !symbol.was_fitted};
    if (const auto& fit = symbol.whole;
        fit && (fit->value != widths.value || fit->fit()->weakest < min_confirming_margin))
        return {.contested = true, .wants_bands = !is_hopeless(*fit)};
    return {.believed = &widths, .confidence = doubtful_confidence, .wants_fit = !symbol.was_fitted};
}

Ruling Judge::rule_on(const Symbol& symbol) const {
    const Tally* winner = winner_of(symbol);
    if (winner == nullptr)
        return rule_on_whole(symbol);
    const Claim& widths = winner->best;
    const bool is_clean = symbol.tallies.size() == 1 && widths.widths()->doubt <= max_clean_doubt &&
                          widths.widths()->twin_doubt <= max_clean_twin_doubt &&
                          !widths.widths()->is_washed_out;
    if (rules_.refuse(Rule::second_opinion,
                      widths.symbology->has_twins && !(is_clean && has_right_check(widths))))
        return rule_with_fit(widths, symbol);
    const bool is_weak = widths.symbology->check == symbology::Check::weak;
    const bool may_pass_by_chance =
        widths.widths()->is_washed_out ||
        widths.widths()->doubt > (is_weak ? max_unrefuted_weak_doubt : max_unrefuted_doubt);
    if (rules_.refuse(Rule::second_opinion,
                      !widths.symbology->has_twins && may_pass_by_chance && has_right_check(widths)))
        return rule_unless_refuted(widths, symbol);
    // A wrong check digit is more often a misread than a misprint, so it does not end the voting.
    return {.believed = &widths,
            .confidence = is_clean ? clean_confidence : doubtful_confidence,
            .wants_lines = !has_right_check(widths)};
}

void Judge::close(const Symbol& symbol) {
    const Ruling ruling = rule_on(symbol);
    const Claim* shown = ruling.believed != nullptr ? ruling.believed
                         : !symbol.tallies.empty()  ? &symbol.tallies.front().best
                         : symbol.whole             ? &*symbol.whole
                                                    : nullptr;
    Finding finding{
        .outline = symbol.extent.outline(), .contested = ruling.contested, .confidence = ruling.confidence};
    if (shown != nullptr) {
        finding.modules = shown->modules;
        finding.inverted = shown->inverted;
        finding.method = shown->fit() != nullptr || (shown->join() != nullptr && shown->join()->is_fitted)
                             ? Method::fit
                             : Method::widths;
        finding.trace = shown->trace;
    }
    if (ruling.believed != nullptr)
        finding.value = ruling.believed->value;
    else if (finding.method == Method::fit)
        finding.trace.forget_value();
    if (symbol.whole && symbol.whole->fit() != nullptr)
        finding.blur_modules = symbol.whole->fit()->features.blur;
    findings_.add(std::move(finding));
}

void Judge::add(const Unread& bars) {
    findings_.add(
        {.outline = bars.outline, .reaches_border = bars.reaches_border, .blur_modules = bars.blur_modules});
}

bool Judge::hear(MatrixClaim claim) {
    if (broken_rule(claim, rules_))
        return false;
    findings_.add({.outline = claim.outline,
                   .value = std::move(claim.value),
                   .modules = claim.modules,
                   .method = claim.method,
                   .confidence = std::min(static_cast<float>(1 - claim.risk), clean_confidence),
                   .is_matrix = true});
    return true;
}

void Judge::add(const UnreadMatrix& symbol) {
    constexpr float blur_of_sharp_modules = 0.3F;
    findings_.add({.outline = symbol.outline,
                   .modules = symbol.modules,
                   .blur_modules = symbol.is_sharp ? blur_of_sharp_modules : 0,
                   .is_matrix = true,
                   .other_format = options_.formats.contains(symbol.format) ? std::nullopt
                                                                            : std::optional(symbol.format)});
}

} // namespace guardbar::judge
