#include "reader/schedule/progress.hpp"

#include "reader/schedule/workspace.hpp"

#include <numeric>

namespace guardbar::schedule {
namespace {

/// Returns the share of the places that are nearly all paper or all ink.
float take_pattern(const fit::Modulation& modulation, std::span<float> pattern) {
    constexpr float min_sharp_swing = 0.35F;
    const auto size = static_cast<float>(pattern.size());
    const float step = (modulation.span.to - modulation.span.from) / size;
    float sharp = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const float from = modulation.span.from + step * static_cast<float>(i);
        pattern[i] = modulation.darkness_between(from, from + step);
        sharp += std::abs(pattern[i] - 0.5F) > min_sharp_swing ? 1 : 0;
    }
    const float mean = std::reduce(pattern.begin(), pattern.end()) / size;
    for (float& value : pattern)
        value -= mean;
    const float norm =
        std::sqrt(std::transform_reduce(pattern.begin(), pattern.end(), pattern.begin(), 1e-6F));
    for (float& value : pattern)
        value /= norm;
    return sharp / size;
}

} // namespace

std::size_t ProgressWatch::stripes_of(const locate::Candidate& candidate, const fit::BandSearch& band) {
    // The spans of two candidates are the same symbol's only if they are within this share of each other.
    constexpr float max_length_difference = 0.1F;
    const Cut cut = band.span_cut();
    const float pixels = length(cut.to - cut.from);
    const Corners outline = candidate.corners();
    for (const int index : stripes_index_.near(candidate.centre))
        if (const Stripes& known = stripes_[index];
            known.is_inverted == band.is_inverted() && contains(known.outline, candidate.centre) &&
            (length(known.outline[0] - outline[0]) == 0 ||
             std::abs(pixels - known.length) < max_length_difference * pixels))
            return index;
    stripes_index_.add(static_cast<int>(stripes_.size()), outline);
    stripes_.push_back({outline, pixels, band.is_inverted()});
    return stripes_.size() - 1;
}

std::size_t ProgressWatch::add_band(const locate::Candidate& candidate, const fit::BandSearch& band,
                                    float score, std::size_t index, bool is_surface) {
    const fit::Modulation& modulation = band.modulation();
    const Cut cut = band.span_cut();
    const float pixels = std::max(length(cut.to - cut.from), 1.0F);
    calibration::Progress now{.span = score,
                              .candidate = candidate.score,
                              .edges = std::log1p(static_cast<float>(candidate.edges)),
                              .valleys = std::log1p(static_cast<float>(modulation.span.valleys)),
                              .cover = std::log(pixels / (2 * length(candidate.along))),
                              .pixels = std::log(pixels),
                              .width = std::log(modulation.width),
                              .amplitude = modulation.amplitude,
                              .irregularity = modulation.irregularity,
                              .reaches_border = band.as_unread(candidate).reaches_border ? 1.0F : 0.0F,
                              .is_surface = is_surface ? 1.0F : 0.0F,
                              .is_inverted = band.is_inverted() ? 1.0F : 0.0F,
                              .band = static_cast<float>(index)};
    Pattern pattern{};
    now.sharpness = take_pattern(modulation, pattern);
    bands_.push_back({stripes_of(candidate, band), candidate, pattern, now});
    stripes_[bands_.back().stripes].bands.push_back(bands_.size() - 1);
    return bands_.size() - 1;
}

// The same stage on the same profile comes to the same end.
float ProgressWatch::novelty_of(const Band& band) const {
    constexpr float least_difference = 0.002F;
    float likest = 0;
    for (const std::size_t index : stripes_[band.stripes].bands)
        if (const Band& other = bands_[index]; other.now.stage > band.now.stage)
            likest = std::max(
                {likest,
                 std::transform_reduce(band.pattern.begin(), band.pattern.end(), other.pattern.begin(), 0.0F),
                 std::transform_reduce(band.pattern.begin(), band.pattern.end(), other.pattern.rbegin(),
                                       0.0F)});
    return std::log(std::max(1 - likest, least_difference));
}

bool ProgressWatch::is_worth_a_stage(std::size_t band, const fit::Search& search, float planned,
                                     const Workspace& work) {
    // The first stages on a picture are cheap, and real photos surprise the regression, so they go on almost
    // whatever the odds. The limit then rises with the work that has read nothing, until two hundred bands
    // must promise one read.
    constexpr float ample_work = 300;
    constexpr float least_early_odds = -7;
    constexpr float least_late_odds = -5.3F;
    Band& own = bands_[band];
    const Stripes& stripes = stripes_[own.stripes];
    calibration::Progress& now = own.now;
    now.planned = planned;
    now.spent = std::log1p(stripes.spent);
    now.least_misfit = stripes.least_misfit;
    now.lead = stripes.lead;
    now.was_well_placed = stripes.was_well_placed ? 1 : 0;
    now.novelty = novelty_of(own);
    now.may_guess = search.may_guess() ? 1 : 0;
    now.idle = std::log1p(idle_work_);
    if (work.sampling()) {
        own.samples.push_back(now);
        return true;
    }
    const float lateness = work.options.effort == Effort::max ? 0 : std::min(idle_work_ / ample_work, 1.0F);
    return !(calibration::log_odds_of(now) < std::lerp(least_early_odds, least_late_odds, lateness));
}

void ProgressWatch::add_stage(std::size_t band, fit::Search& search, const StageResult& result, float work) {
    Band& own = bands_[band];
    own.was_read = result.gave_value;
    own.now.stages = std::log(std::exp(own.now.stages) + 1);
    own.now.stage = search.progress();
    if (search.has_leader()) {
        own.now.misfit = std::min(std::log(search.leader().misfit), 0.0F);
        own.now.blur = search.leader().model.blur_modules();
    }
    Stripes& stripes = stripes_[own.stripes];
    stripes.spent += work;
    stripes.least_misfit = std::min(stripes.least_misfit, own.now.misfit);
    stripes.lead = std::max(stripes.lead, result.lead);
    stripes.was_well_placed |= result.is_well_placed;
    idle_work_ = result.gave_value ? 0 : idle_work_ + work;
}

bool ProgressWatch::came_near() const {
    // Stripes that are no symbol seldom fit better than this.
    constexpr float max_near_misfit = 0.22F;
    return std::ranges::any_of(stripes_, [](const Stripes& stripes) {
        return stripes.was_well_placed && stripes.least_misfit < std::log(max_near_misfit);
    });
}

void ProgressWatch::give_samples(const Workspace& work) {
    for (Band& band : bands_) {
        // Nobody knows what would have come of a band whose symbol another has read.
        if (!band.samples.empty() &&
            (band.was_read || work.judge.findings().share_explained(band.candidate) == 0))
            for (const calibration::Progress& sample : band.samples)
                work.trace->samples.emplace_back("progress", sample, band.candidate.corners()).passes =
                    band.was_read;
        band.samples.clear();
    }
}

} // namespace guardbar::schedule
