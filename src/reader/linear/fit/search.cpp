#include "reader/linear/fit/search.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

// After screening, a trial this many times worse than the best one is dropped.
constexpr float max_screened_lag = 1.35F;
// A trial that fits this well needs no runner-up.
constexpr float convincing_misfit = 0.15F;
// The same characters are worth weighing again if no more than this share of their misfit is left.
constexpr float notable_share_of_misfit = 0.9F;
// A span with less than this share of the best one's score is not tried.
constexpr float min_share_of_best_span = 0.6F;
// The length that the ripples suggest is right within these factors. Noise and blurred guards make a retail
// symbol seem longer still.
constexpr float retail_length_tolerance = 1.7F;
constexpr float framed_length_tolerance = 1.33F;
// A span that seems longer than this is more likely of another symbology than an EAN-13.
constexpr float long_span_modules = 135;
constexpr int long_span_valleys = 13;
// Blur that leaves fewer valleys than this is past what the richer alphabets can be read through.
constexpr float max_framed_modules_per_valley = 9;

// A symbol of any length is tried with one more character if its misfit lies between these.
constexpr float flawless_misfit = 0.06F;
constexpr float max_lengthened_misfit = 0.4F;
// The short retail layouts join in the costlier starts only if they are this near the length that the ripples
// suggest.
constexpr float variant_length_tolerance = 1.3F;

constexpr std::array retail_kinds = {Kind::ean_13, Kind::ean_8, Kind::upc_e};

// Noise may add a valley or two, and the ripples of a sharp symbol show nearly all of its bars.
bool may_hold(const Survey& survey, const Layout& layout, float tolerance) {
    const float ratio = survey.modules_as(layout.kind, layout.wide_halves) / layout.modules;
    return survey.span.valleys <= layout.bars + 3 && ratio * tolerance > 1 &&
           ratio < tolerance * (layout.kind < Kind::code_128 ? tolerance : 1);
}

} // namespace

Search::Search(const Survey& first, std::span<const Span> spans, Formats formats, Fitter& fitter)
    : first_survey_(first), formats_(formats), fitter_(&fitter) {
    using enum Stage;
    for (const Span& span : spans)
        if (span.score >= min_share_of_best_span * spans.front().score)
            spans_.push_back(span);
    static constexpr auto retail_first = std::to_array<Attempt>({{retail},
                                                                 {retail, 1},
                                                                 {cans_and_motion},
                                                                 {turned_cans},
                                                                 {retail, 2},
                                                                 {sides_of_cans},
                                                                 {code_128},
                                                                 {itf},
                                                                 {code_39},
                                                                 {retail, 3},
                                                                 {other_blur},
                                                                 {code_128, 1},
                                                                 {itf, 1},
                                                                 {code_39, 1}});
    static constexpr auto long_first = std::to_array<Attempt>({{retail},
                                                               {code_128},
                                                               {code_39},
                                                               {itf},
                                                               {retail, 1},
                                                               {code_128, 1},
                                                               {cans_and_motion},
                                                               {retail, 2},
                                                               {code_39, 1},
                                                               {itf, 1},
                                                               {retail, 3},
                                                               {other_blur},
                                                               {turned_cans}});

    attempts_ = first.modules_as(Kind::ean_13, usual_wide_halves) > long_span_modules &&
                        first.span.valleys >= long_span_valleys
                    ? std::span<const Attempt>(long_first)
                    : retail_first;
}

bool Search::advance() {
    for (; screened_.empty() && !over(); attempts_ = attempts_.subspan(1)) {
        const auto [stage, span] = attempts_.front();
        if (span < spans_.size())
            run(stage, span == 0 ? first_survey_ : Survey(*first_survey_.band, spans_[span]));
    }
    if (!settle_best())
        return false;
    if (leader().model.layout.kind >= Kind::code_128 && leader().misfit > flawless_misfit &&
        leader().misfit < max_lengthened_misfit) {
        screen_longer();
        settle_best();
    }
    return true;
}

bool Search::overturns_leader() {
    constexpr int challenging_stages = 3;
    const std::vector<int> choice = leader().model.choice;
    for (int stage = 0; stage < challenging_stages; ++stage)
        if (advance() && leader().model.choice != choice)
            return true;
    return false;
}

void Search::run(Stage stage, const Survey& survey) {
    // Later variants build on the best start so far, which often overshoots.
    constexpr float inherited_share_of_wrap = 0.6F;
    const float wrap = leader_ ? inherited_share_of_wrap * leader_->start.wrap_degrees : 0;
    const float box = leader_ ? leader_->start.box : Start().box;
    switch (stage) {
    case Stage::retail:
        return screen_retail(survey);
    case Stage::cans_and_motion:
        return screen_variants({{.wrap_degrees = 100},
                                {.wrap_degrees = 145, .detail = 1.4F, .blur_factor = 0.8F},
                                {.box = 0.85F}});
    case Stage::code_128:
        return screen_framed(survey, Kind::code_128);
    case Stage::code_39:
        return screen_framed(survey, Kind::code_39);
    case Stage::itf:
        return screen_framed(survey, Kind::itf);
    case Stage::other_blur:
        return screen_variants({{.wrap_degrees = wrap, .box = box, .blur_factor = 0.75F},
                                {.wrap_degrees = wrap, .box = box, .blur_factor = 1.25F}});
    case Stage::sides_of_cans:
        return screen_variants({{.wrap_degrees = 65, .turn_degrees = 38, .detail = 1.2F},
                                {.wrap_degrees = 65, .turn_degrees = -38, .detail = 1.2F}});
    case Stage::turned_cans:
        return screen_variants(
            {{.wrap_degrees = 70, .turn_degrees = 20}, {.wrap_degrees = 70, .turn_degrees = -20}});
    }
}

// Retail symbologies compete even if they are not wanted, lest one pass for another symbology.
void Search::screen_retail(const Survey& survey) {
    for (const Kind kind : retail_kinds)
        if (const Layout layout = make_layout(kind); may_hold(survey, layout, retail_length_tolerance))
            screen_both_ways(survey, layout);
}

void Search::screen_framed(const Survey& survey, Kind kind) {
    if (!formats_.contains(kind == Kind::code_128 ? Format::code_128
                           : kind == Kind::itf    ? Format::itf
                                                  : Format::code_39))
        return;

    // A part of a symbol without a check character may be well formed.
    if (kind != Kind::code_128 && survey.has_neighbours())
        return;
    for (const int wide : {4, 5, 6}) {
        if (kind == Kind::code_128 && wide != usual_wide_halves)
            continue;
        const float longest =
            std::min({survey.modules_as(kind, wide) * framed_length_tolerance,
                      max_framed_modules_per_valley * static_cast<float>(survey.span.valleys),
                      float{max_layout_modules}});
        for (int characters = min_fitted_characters;; ++characters) {
            const Layout layout = make_layout(kind, characters, wide);
            if (layout.modules > longest)
                break;
            if (may_hold(survey, layout, framed_length_tolerance))
                screen_both_ways(survey, layout);
        }
    }
}

void Search::screen_variants(std::initializer_list<Start> variants) {
    if (!leader_)
        return;
    const Layout& leading = leader_->trial.model.layout;
    const Survey& survey = leader_->survey;
    std::vector<Layout> layouts = {leading};
    for (const Kind kind : retail_kinds)
        if (const Layout layout = make_layout(kind);
            kind != leading.kind &&
            may_hold(survey, layout,
                     kind == Kind::ean_13 ? retail_length_tolerance : variant_length_tolerance))
            layouts.push_back(layout);
    for (const Layout& layout : layouts)
        for (const Start& start : variants)
            screen_both_ways(leader_->survey, layout, start);
}

void Search::screen(const Survey& survey, const Layout& layout, const Start& start) {
    screened_.push_back({survey, start, start_trial(survey, layout, start)});
    fitter_->screen(screened_.back().trial);
}

void Search::screen_both_ways(const Survey& survey, const Layout& layout, Start start) {
    for (const bool reversed : {false, true}) {
        start.reversed = reversed;
        screen(survey, layout, start);
    }
}

// A span that lacks the first or last character still fits well, with its neighbour passing for a start or
// stop.
void Search::screen_longer() {
    const Layout& layout = leader().model.layout;
    const Layout longer = make_layout(layout.kind, layout.characters + 1, layout.wide_halves);
    if (longer.modules > max_layout_modules)
        return;
    const Span& span = leader_->survey.span;
    const float added = (span.to - span.from) * (longer.modules / layout.modules - 1);
    const Band& band = *first_survey_.band;
    for (Span wider : {span_between(band, span.from - added, span.to, longer.modules),
                       span_between(band, span.from, span.to + added, longer.modules)}) {
        wider.score = span.score;
        screen(Survey(band, wider), longer, leader_->start);
    }
}

// The richer its alphabet, the more its blur and the less of the stripes it takes, the better a layout fits
// anything.
float Search::standing_of(const Candidate& candidate) const {
    constexpr float rich_alphabet_handicap = 1.15F;
    constexpr float heavy_blur_modules = 1.2F;
    constexpr float handicap_per_blur_module = 0.6F;
    return candidate.trial.misfit *
           (1 + handicap_per_blur_module *
                    std::max(candidate.trial.model.blur_modules() - heavy_blur_modules, 0.0F)) *
           (candidate.trial.model.layout.kind >= Kind::code_128 ? rich_alphabet_handicap : 1) *
           std::sqrt(spans_.front().score / candidate.survey.span.score);
}

bool Search::settle_best() {
    constexpr std::size_t settled_per_stage = 2;
    std::erase_if(screened_,
                  [&](const Candidate& candidate) { return !std::isfinite(standing_of(candidate)); });
    std::ranges::stable_sort(screened_, {},
                             [&](const Candidate& candidate) { return standing_of(candidate); });
    const float limit = screened_.empty() ? 0 : standing_of(screened_.front()) * max_screened_lag;
    bool improved = false;
    for (Candidate& candidate : std::span(screened_).first(std::min(settled_per_stage, screened_.size()))) {
        if (standing_of(candidate) > limit || (improved && leader().misfit < convincing_misfit))
            break;
        fitter_->settle(candidate.trial);
        if (!leader_ || standing_of(candidate) < standing_of(*leader_)) {
            improved = improved || !leader_ || candidate.trial.model.choice != leader().model.choice ||
                       candidate.trial.misfit < notable_share_of_misfit * leader().misfit;
            leader_ = std::move(candidate);
        }
    }
    screened_.clear();
    return improved;
}

} // namespace guardbar::fit
