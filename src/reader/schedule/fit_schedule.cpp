#include "reader/schedule/fit_schedule.hpp"

#include "reader/schedule/fitting.hpp"

namespace guardbar::schedule {
namespace {

// From 0 at a candidate's top to 1 at its bottom. The one that has no height is its whole surface.
constexpr auto band_heights =
    std::to_array<std::optional<float>>({0.5F, std::nullopt, 0.25F, 0.75F, 0.1F, 0.9F});
// A step with worse log odds is not taken.
constexpr float odds_for_fit = -1.3F;
// A stage that fails lowers the log odds of the next by its work over this, up to a limit.
constexpr float work_per_odds = 80;
constexpr float max_odds_lost_per_stage = 0.45F;
// They also fall with each further band of a candidate, more after a poor one, and most for one that shows
// nothing new.
constexpr float odds_lost_per_band = 0.45F;
constexpr float max_odds_lost_to_poor_band = 1.5F;
constexpr float odds_lost_by_repeating = 2;
// Light bars on dark are rare, and anything looks better in even light.
constexpr float odds_lost_by_inverting = 3;
constexpr float odds_lost_by_evening = 1;
// Two bands show the same if their spans' lengths and amplitudes are within these shares.
constexpr float alike_length = 0.015F;
constexpr float alike_amplitude = 0.05F;
// A band's score is at most about this much above its candidate's.
constexpr float max_odds_gained_by_band = 0.5F;
// Symbologies of any length cost five times as much to try, and get only the bands with these log odds.
constexpr float odds_for_any_length = 1.1F;
// Bands with better log odds than this are reported as barcodes even if they stay unread. Text seldom has
// them.
constexpr float odds_for_unread_report = 0.8F;
constexpr float explained_candidate_share = 0.5F;
// The work of sampling a band and finding its spans, as in fit::Fitter::work().
constexpr float work_of_band = 2;

class FitSchedule {
public:
    explicit FitSchedule(Workspace& work) : work_(work) {}

    float run(std::span<const locate::Candidate* const> candidates, float budget) {
        for (const locate::Candidate* candidate : candidates) {
            Step first{candidate->score + max_odds_gained_by_band, candidate};
            // Even with no budget, the likeliest bars are looked at, so that they can be reported as unread.
            if (budget <= 0 && candidate == candidates.front() && !is_explained(first))
                open_band(first);
            else
                plan(std::move(first));
        }
        while (!steps_.empty() && budget > 0 && steps_.front().odds >= least_odds()) {
            std::ranges::pop_heap(steps_, {}, &Step::odds);
            Step step = std::move(steps_.back());
            steps_.pop_back();
            if (is_explained(step))
                continue;
            if (step.search) {
                budget -= pursue(std::move(step));
            } else {
                open_band(step);
                budget -= work_of_band;
            }
        }
        work_.progress.give_samples(work_);
        return budget;
    }

private:
    /// Either a band that is yet to be sampled, or the next stage of its search.
    struct Step {
        float odds;
        const locate::Candidate* candidate;
        std::size_t band = 0;
        std::unique_ptr<fit::BandSearch> search;
        float score = 0;        ///< The log odds that the band holds a symbol.
        std::size_t number = 0; ///< See ProgressWatch.
    };

    /// Enough of a band to tell whether another shows anything new.
    struct Signature {
        const locate::Candidate* candidate;
        float length;
        float amplitude;
    };

    float least_odds() const { return odds_for_fit - work_.eagerness(Way::fit); }

    bool is_explained(const Step& step) const {
        return work_.judge.findings().share_explained(*step.candidate) >= explained_candidate_share ||
               (step.search && is_explained(*step.search));
    }

    // A coarse candidate may be much larger than the symbol that was read in it.
    bool is_explained(const fit::BandSearch& band) const {
        const Cut cut = band.span_cut();
        return work_.judge.findings().explain_line(cut.from, cut.to);
    }

    void plan(Step step) {
        if (!(step.odds >= least_odds()))
            return;
        steps_.push_back(std::move(step));
        std::ranges::push_heap(steps_, {}, &Step::odds);
    }

    /// Whether such a band of the candidate was seen before. It is remembered.
    bool is_repeat(const locate::Candidate* candidate, const fit::Modulation& modulation) {
        const Signature own{candidate, modulation.span.to - modulation.span.from, modulation.amplitude};
        const bool seen = std::ranges::any_of(signatures_, [&](const Signature& other) {
            return other.candidate == candidate && std::abs(other.length / own.length - 1) < alike_length &&
                   std::abs(other.amplitude / own.amplitude - 1) < alike_amplitude;
        });
        signatures_.push_back(own);
        return seen;
    }

    void open_band(const Step& step) {
        const locate::Candidate& candidate = *step.candidate;
        float best = least_odds() - max_odds_lost_to_poor_band;
        for (auto& [lighting, band] : fit::bands_across(work_.pyramid, candidate, band_heights[step.band],
                                                        step.odds - odds_lost_by_inverting > least_odds())) {
            if (is_explained(*band))
                continue;
            const calibration::Span features = band->features(candidate.score);
            if (const Cut cut = band->span_cut(); lighting == fit::Lighting::as_it_is && step.band == 0)
                work_.take_sample("span", features, {cut.from, cut.to, cut.to, cut.from});
            const float score = calibration::span.log_odds(features) -
                                (lighting == fit::Lighting::evened     ? odds_lost_by_evening
                                 : lighting == fit::Lighting::inverted ? odds_lost_by_inverting
                                                                       : 0);
            if (step.band == 0 && score > odds_for_unread_report)
                work_.judge.add(band->as_unread(candidate));
            else if (step.band == 0 && score > work_.doubtful_bars.odds)
                work_.doubtful_bars = {score, band->as_unread(candidate)};
            const float odds = score - odds_lost_per_band * static_cast<float>(step.band) -
                               (is_repeat(&candidate, band->modulation()) ? odds_lost_by_repeating : 0);
            best = std::max(best, odds);
            band->begin({score > odds_for_any_length ? work_.options.formats : Formats()}, work_.fitter);
            if (odds >= least_odds()) {
                const std::size_t number =
                    work_.progress.add_band(candidate, *band, score, step.band, !band_heights[step.band]);
                plan({odds, &candidate, step.band, std::move(band), score, number});
            }
        }
        // The better this band looks, the likelier that another is worth a look.
        if (step.band + 1 < band_heights.size())
            plan({std::max(best, step.odds - max_odds_lost_to_poor_band) - odds_lost_per_band, &candidate,
                  step.band + 1});
    }

    /// Returns the work that read nothing.
    float pursue(Step step) {
        if (!work_.progress.is_worth_a_stage(step.number, step.search->search(), step.odds, work_))
            return 0;
        const float before = work_.fitter.work();
        const StageResult result = advance_search(work_, *step.search, step.score > odds_for_unread_report);
        const float spent = work_.fitter.work() - before;
        work_.progress.add_stage(step.number, step.search->search(), result, spent);
        if (result.gave_value)
            return 0;
        step.odds -= std::min(spent / work_per_odds, max_odds_lost_per_stage);
        if (!step.search->search().over())
            plan(std::move(step));
        return spent;
    }

    Workspace& work_;
    std::vector<Signature> signatures_;
    std::vector<Step> steps_; ///< A heap, by odds.
};

} // namespace

float fit_candidates(Workspace& work, std::span<const locate::Candidate* const> candidates, float budget) {
    return FitSchedule(work).run(candidates, budget);
}

} // namespace guardbar::schedule
