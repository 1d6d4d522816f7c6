#include "reader/schedule/fit_pass.hpp"

#include "reader/schedule/symbol_views.hpp"

namespace guardbar {
namespace {

constexpr std::array band_heights = {0.5F, 0.25F, 0.75F, 0.1F, 0.9F};
// A stage that fails lowers the log odds of the next by its work over this, up to a limit.
constexpr float work_per_odds = 80;
constexpr float max_odds_lost_per_stage = 0.45F;
// They also fall with each further band of a region, more after a poor one, and most for one that shows
// nothing new.
constexpr float odds_lost_per_band = 0.6F;
constexpr float max_odds_lost_to_poor_band = 1.5F;
constexpr float odds_lost_by_repeating = 2;
// Two bands show the same if their spans' lengths and ripples are within these shares.
constexpr float alike_length = 0.015F;
constexpr float alike_ripple = 0.05F;
// A band's promise is at most about this much above its region's.
constexpr float max_odds_gained_by_band = 0.5F;
constexpr float explained_region_share = 0.5F;
// The work of sampling a band and finding its spans, as in fit::Fitter::work().
constexpr float work_of_band = 2;

// Bands with better log odds than this are reported as barcodes even if they stay unread.
constexpr float min_suspect_odds = -1.3F;

} // namespace

// Most pictures hold one barcode, so a first read makes the doubtful regions less likely still. A second
// shows a shelf.
float FitPass::least_odds() const {
    constexpr float at_max_effort = -6;
    constexpr float usual = -3.3F;
    constexpr float after_one_read = -1.5F;
    return options_.effort == Effort::max ? at_max_effort : findings_.reads() == 1 ? after_one_read : usual;
}

void FitPass::plan(Step step) {
    if (!(step.odds >= least_odds()))
        return;
    steps_.push_back(std::move(step));
    std::ranges::push_heap(steps_, {}, &Step::odds);
}

void FitPass::open_band(const Step& step) {
    const float lost = odds_lost_per_band * static_cast<float>(step.band);
    float best = least_odds() - max_odds_lost_to_poor_band;
    for (std::unique_ptr<Prospect>& prospect :
         find_prospects(pyramid_, *step.region, band_heights[step.band], step.odds - least_odds(),
                        options_.formats, fitter_)) {
        const fit::Survey& survey = prospect->search->first_survey();
        const Look look{step.region, survey.span.to - survey.span.from, survey.ripple};
        const bool seen = std::ranges::any_of(looks_, [&](const Look& other) {
            return other.region == look.region && std::abs(other.length / look.length - 1) < alike_length &&
                   std::abs(other.ripple / look.ripple - 1) < alike_ripple;
        });
        if (prospect->promise > min_suspect_odds && step.band == 0)
            findings_.add(prospect->as_unread());
        looks_.push_back(look);
        const float odds = prospect->promise - lost - (seen ? odds_lost_by_repeating : 0);
        best = std::max(best, odds);

        plan({odds, step.region, step.band, std::move(prospect)});
    }
    // The better this band looks, the likelier that another is worth a look.
    if (step.band + 1 < band_heights.size())
        plan(
            {std::min(std::max(best, step.odds - max_odds_lost_to_poor_band), step.odds) - odds_lost_per_band,
             step.region, step.band + 1, nullptr});
}

bool FitPass::judge_leader(Prospect& prospect) {
    fit::Trial& trial = prospect.search->leader();
    if (!fit::worth_weighing(trial))
        return false;
    const fit::Evidence evidence = fitter_.weigh(trial);
    std::optional<fit::Reading> reading = fit::accept(evidence, trial, options_);
    if (!reading && !fit::worth_more_views(evidence, trial))
        return false;
    const fit::Model& model = trial.model;
    const scanline::Cut cut{prospect.at(trial, model.warp(0)),
                            prospect.at(trial, model.warp(model.layout.modules)), prospect.cut.bars_at_from,
                            prospect.cut.bars_at_to};
    const scanline::Extent extent(pyramid_, cut, model.layout.modules, prospect.band_px);
    SymbolViews views(pyramid_, extent, prospect.inverted, trial);
    if (extent.holds(cut, prospect.band_px))
        views.count_seed(evidence, prospect.at(trial, 0),
                         prospect.at(trial, static_cast<float>(trial.signal.size())));
    else
        reading.reset();
    if (!reading)
        reading = views.read(fitter_, options_);
    if (reading && !reading->beyond_doubt && prospect.search->overturns_leader())
        return judge_leader(prospect);
    if (reading || prospect.promise > min_suspect_odds)
        findings_.add(views.finding(reading, tracing_));
    return reading.has_value();
}

bool FitPass::pursue(Step step) {
    Prospect& prospect = *step.prospect;
    const float work_before = fitter_.work();
    if (prospect.search->advance() && judge_leader(prospect))
        return true;
    step.odds -= std::min((fitter_.work() - work_before) / work_per_odds, max_odds_lost_per_stage);
    if (!prospect.search->over())
        plan(std::move(step));
    return false;
}

float FitPass::read_regions(std::span<const locate::Region* const> regions, float budget) {
    for (const locate::Region* region : regions) {
        Step first{region->promise + max_odds_gained_by_band, region, 0, nullptr};
        // Even with no budget, the likeliest bars are looked at, so that they can be reported as unread.
        if (budget <= 0 && region == regions.front() &&
            findings_.share_explained(*region) < explained_region_share)
            open_band(first);
        else
            plan(std::move(first));
    }
    while (!steps_.empty() && budget > 0 && steps_.front().odds >= least_odds()) {
        std::ranges::pop_heap(steps_, {}, &Step::odds);
        Step step = std::move(steps_.back());
        steps_.pop_back();
        if (findings_.share_explained(*step.region) >= explained_region_share)
            continue;
        const float work_before = fitter_.work();
        if (!step.prospect) {
            open_band(step);
            budget -= work_of_band;
        } else if (!pursue(std::move(step))) {
            budget -= fitter_.work() - work_before;
        }
    }
    return budget;
}

} // namespace guardbar
