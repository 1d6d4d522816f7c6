#include "reader/linear/fit/search.hpp"

#include <cmath>
#include <utility>

namespace guardbar::fit {
namespace {

// A trial that fits this well needs no runner-up.
constexpr float convincing_misfit = 0.15F;
// A span with less than this share of the best one's score is not tried.
constexpr float min_share_of_best_span = 0.65F;
// The length that the modulation suggests is right within this factor. Noise and blurred guards make a
// retail symbol seem longer still.
constexpr float common_length_tolerance = 2;
// A guess with this score goes before the further starts of the common layouts.
constexpr float promising_guess_score = 8;
// A trial is not settled if its first round leaves more than this misfit, or so many times the leader's. A
// richer alphabet fits anything better.
constexpr float max_settled_common_misfit = 0.9F;
constexpr float max_settled_other_misfit = 0.6F;
constexpr float max_lag_to_settle = 2.4F;
// A guess that fits better than this is probably right, and is started in the other ways too.
constexpr float max_varied_misfit = 0.3F;
constexpr int guesses_per_stage = 4;
// The work of guessing on one span; see Fitter::work().
constexpr float work_of_guessing = 8;

// A symbol of any length is tried with one more character if its misfit is under this.
constexpr float max_lengthened_misfit = 0.4F;
// The short retail layouts join in the costlier starts only if they are this near the length that the
// modulation suggests.
constexpr float variant_length_tolerance = 1.3F;

bool may_hold(const Modulation& modulation, const Layout& layout, float tolerance) {
    const float ratio = modulation.modules_as(*layout.texture) / layout.modules;
    return modulation.span.valleys <= layout.bars + max_extra_valleys && ratio * tolerance > 1 &&
           ratio < tolerance * tolerance;
}

} // namespace

const std::array<Search::Attempt, 13> Search::attempts = {{{Stage::common},
                                                           {Stage::promising_guesses},
                                                           {Stage::common, 1},
                                                           {Stage::turned_cans},
                                                           {Stage::cans_and_motion},
                                                           {Stage::moved_ends},
                                                           {Stage::sides_of_cans},
                                                           {Stage::bent},
                                                           {Stage::common, 2},
                                                           {Stage::guesses},
                                                           {Stage::other_blur},
                                                           {Stage::common, 3},
                                                           {Stage::guesses}}};

Search::Search(const Modulation& first, std::span<const Span> spans, Sought sought, Fitter& fitter)
    : first_modulation_(first), sought_(sought), fitter_(&fitter) {
    for (const Span& span : spans)
        if (span.score >= min_share_of_best_span * spans.front().score)
            spans_.push_back(span);
}

bool Search::advance() {
    while (screened_.empty() && !over()) {
        const Attempt& attempt = attempts[next_attempt_++];
        if (attempt.span < spans_.size())
            run(attempt, attempt.span == 0 ? first_modulation_
                                           : Modulation(*first_modulation_.band, spans_[attempt.span]));
    }
    if (!settle_best())
        return false;
    if (leader().model.layout.symbology->grammar.any_length() && leader().misfit < max_lengthened_misfit) {
        screen_longer();
        settle_best();
    }
    if (leader().model.layout.symbology->check == symbology::Check::none &&
        leader().misfit < max_lengthened_misfit)
        turn_leader_round();
    return true;
}

void Search::run(const Attempt& attempt, const Modulation& modulation) {
    // Later variants build on the best start so far, which often overshoots.
    constexpr float inherited_share_of_wrap = 0.6F;
    const float wrap = best_common_ ? inherited_share_of_wrap * best_common_->start.wrap_degrees : 0;
    const float box = best_common_ ? best_common_->start.box : Start().box;
    switch (attempt.stage) {
    case Stage::common:
        return screen_common(modulation);
    case Stage::cans_and_motion:
        return screen_variants({{.wrap_degrees = 100},
                                {.wrap_degrees = 145, .detail = 1.4F, .blur_factor = 0.8F},
                                {.box = 0.85F}});
    case Stage::promising_guesses:
        return screen_guesses(promising_guess_score);
    case Stage::guesses:
        return screen_guesses(std::numeric_limits<float>::lowest());
    case Stage::moved_ends:
        return screen_moved_ends(modulation);
    case Stage::bent:
        return screen_bent(modulation);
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

// These compete even if they are not wanted, lest one pass for another symbology.
void Search::screen_common(const Modulation& modulation) {
    for (const Layout& layout : common_layouts())
        if (may_hold(modulation, layout, common_length_tolerance))
            screen_both_ways(modulation, layout);
}

// Faint or merged guard bars leave an end of the span out of place.
void Search::screen_moved_ends(const Modulation& modulation) {
    // A guard is 3 of an EAN-13's 95 modules.
    constexpr float guard_share = 0.03F;
    const Layout& layout = usual_layout();
    const Span& span = modulation.span;
    if (!may_hold(modulation, layout, common_length_tolerance))
        return;
    for (const float share : {guard_share, -guard_share}) {
        const float added = share * (span.to - span.from);
        for (Span moved : {span_between(*modulation.band, span.from - added, span.to, layout.modules),
                           span_between(*modulation.band, span.from, span.to + added, layout.modules)}) {
            moved.score = span.score;
            screen_both_ways(Modulation(*modulation.band, moved), layout);
        }
    }
}

void Search::screen_bent(const Modulation& modulation) {
    // With fewer valleys than this share of its bars, a symbol is too blurred for their places to tell.
    constexpr float min_share_of_bars = 0.55F;
    for (const Layout& layout : common_layouts()) {
        if (modulation.span.valleys > layout.bars + max_extra_valleys ||
            static_cast<float>(modulation.span.valleys) < min_share_of_bars * static_cast<float>(layout.bars))
            continue;
        for (Start start : starts_by_valleys(modulation)) {
            screen(modulation, layout, start);
            start.reversed = true;
            start.turn_degrees = -start.turn_degrees;
            screen(modulation, layout, start);
        }
    }
}

void Search::screen_guesses(float min_score) {
    if (!sought_.formats.empty() && !std::exchange(has_guessed_, true)) {
        for (const Span& span : spans_) {
            fitter_->add_work(work_of_guessing);
            add_guesses(&span == &spans_.front() ? first_modulation_
                                                 : Modulation(*first_modulation_.band, span),
                        sought_, guesses_);
        }
        std::ranges::stable_sort(guesses_, {}, &Guess::score);
    }
    for (;
         !guesses_.empty() && guesses_.back().score >= min_score && std::ssize(screened_) < guesses_per_stage;
         guesses_.pop_back()) {
        const Guess& guess = guesses_.back();
        screen(guess.modulation,
               make_layout(*guess.family->symbology, guess.characters, guess.family->wide_halves),
               guess.start);
    }
}

void Search::screen_variants(std::initializer_list<Start> variants) {
    if (best_other_ && best_other_->trial.misfit < max_varied_misfit &&
        (!best_common_ || standing_of(*best_other_) < standing_of(*best_common_)))
        for (Start start : variants) {
            start.reversed = best_other_->start.reversed;
            screen(best_other_->modulation, best_other_->trial.model.layout, start);
        }
    if (!best_common_)
        return;
    for (const Layout& layout : common_layouts())
        if (layout.symbology == best_common_->trial.model.layout.symbology ||
            may_hold(best_common_->modulation, layout,
                     &layout == &usual_layout() ? common_length_tolerance : variant_length_tolerance))
            for (const Start& start : variants)
                screen_both_ways(best_common_->modulation, layout, start);
}

void Search::screen(const Modulation& modulation, const Layout& layout, const Start& start) {
    if (sought_.only_rows && !layout.symbology->is_row)
        return;
    screened_.push_back({modulation, start, start_trial(modulation, layout, start)});
    Trial& trial = screened_.back().trial;
    trial.has_neighbours = !layout.is_common() && modulation.has_neighbours();
    fitter_->screen(trial);
}

void Search::screen_both_ways(const Modulation& modulation, const Layout& layout, Start start) {
    for (const bool reversed : {false, true}) {
        start.reversed = reversed;
        screen(modulation, layout, start);
    }
}

// A span that lacks the first or last character still fits well, with its neighbour passing for a start or
// stop.
void Search::screen_longer() {
    const Layout& layout = leader().model.layout;
    if (layout.characters == layout.symbology->grammar.most_characters)
        return;
    const Layout longer = make_layout(*layout.symbology, layout.characters + 1, layout.wide_halves);
    if (longer.modules > max_layout_modules)
        return;
    const Span& span = leader_->modulation.span;
    const float added = (span.to - span.from) * (longer.modules / layout.modules - 1);
    const Band& band = *first_modulation_.band;
    for (Span wider : {span_between(band, span.from - added, span.to, longer.modules),
                       span_between(band, span.from, span.to + added, longer.modules)}) {
        wider.score = span.score;
        screen(Modulation(band, wider), longer, leader_->start);
    }
}

// Most characters of the formats without a check are others when read backwards, so that only the start and
// the stop show which way a symbol runs.
void Search::turn_leader_round() {
    Screened turned{leader_->modulation, leader_->start, turned_round(leader())};
    turned.start.reversed = !turned.start.reversed;
    turned.start.taper = -turned.start.taper;
    turned.start.turn_degrees = -turned.start.turn_degrees;
    fitter_->settle(turned.trial);
    if (turned.trial.squares < leader().squares)
        std::swap(turned, *leader_);
    leader().turned_margin = (turned.trial.squares - leader().squares) / (2 * leader().noise);
}

// The richer its alphabet and the less of the stripes it takes, the better a layout fits anything.
float Search::standing_of(const Screened& screened) const {
    constexpr float rich_alphabet_handicap = 1.4F;
    return screened.trial.misfit * (screened.trial.model.layout.is_common() ? 1 : rich_alphabet_handicap) *
           std::sqrt(spans_.front().score / screened.modulation.span.score);
}

bool Search::settle_best() {
    constexpr int settled_per_stage = 2;
    std::erase_if(screened_, [&](const Screened& screened) { return !std::isfinite(standing_of(screened)); });
    std::ranges::stable_sort(screened_, {}, [&](const Screened& screened) { return standing_of(screened); });
    bool improved = false;
    for (Screened& screened :
         std::span(screened_).first(std::min<std::size_t>(settled_per_stage, screened_.size()))) {
        if (improved && leader().misfit < convincing_misfit)
            break;
        const bool is_common = screened.trial.model.layout.is_common();
        if (screened.trial.misfit > (is_common ? max_settled_common_misfit : max_settled_other_misfit) &&
            (best_common_ || !is_common))
            continue;
        if (leader_ != nullptr && standing_of(screened) > max_lag_to_settle * standing_of(*leader_))
            continue;
        fitter_->settle(screened.trial);
        std::optional<Screened>& best = screened.trial.model.layout.is_common() ? best_common_ : best_other_;
        if (best && !(standing_of(screened) < standing_of(*best)))
            continue;
        const bool leads = leader_ == nullptr || standing_of(screened) < standing_of(*leader_);
        best = std::move(screened);
        if (leads)
            leader_ = &*best;
        improved |= leads;
    }
    screened_.clear();
    return improved;
}

} // namespace guardbar::fit
