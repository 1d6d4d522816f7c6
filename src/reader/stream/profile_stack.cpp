#include "reader/stream/profile_stack.hpp"

#include "reader/linear/fit/even_light.hpp"
#include "reader/linear/fit/search.hpp"
#include "reader/schedule/symbol_views.hpp"

#include <numeric>

namespace guardbar::stream {
namespace {

// The stripes take the middle half of the samples: over 3 a module for an EAN-13.
constexpr int stack_samples = 720;
constexpr float stack_reach = 2;
constexpr int stripes_first = stack_samples / 4;
constexpr int stripes_last = stack_samples - stripes_first;
constexpr float stack_modules = 95;
// Each frame gives these bands, from -1 at the region's top to 1 at its bottom; the middle one comes first.
constexpr std::array stacked_bands = {0.0F, -0.45F, 0.45F};
constexpr float stacked_band_share = 0.22F;
constexpr int max_stacked_rows = 24;
// About a second's bands. Older ones fade, so that the stack follows a change of focus or of light.
constexpr float max_stack_weight = 90;
// From one frame to the next, a hand changes a region's length and direction by less than these.
constexpr float max_length_ratio = 1.7F;
// A region that is this much longer shows more of the symbol, and gets a stack of its own.
constexpr float max_growth_ratio = 1.3F;
constexpr float min_direction_cosine = 0.9F;
// A stack is fitted when it has half as many frames again, and at least this often.
constexpr int max_frames_between_fits = 6;

constexpr float remembered_regions = 8;

float sum_of_stripes(const std::vector<float>& grey) {
    return std::reduce(grey.begin() + stripes_first, grey.begin() + stripes_last) + 1;
}

} // namespace

ProfileStack::ProfileStack(const locate::Pyramid& pyramid, const locate::Region& region)
    : half_(region.along), width_(std::abs(cross(region.along, unit(region.down)))), cut_(cut_at(region, 0)),
      stripes_from_(stripes_first), stripes_to_(stripes_last) {
    mean_ = sample(pyramid, cut_, region);
}

// The region gives the place and the direction. Its length is too rough, so the stack keeps its own.
scanline::Cut ProfileStack::cut_at(const locate::Region& region, float v) const {
    const Point bars = unit(region.down);
    const float across = std::abs(cross(unit(region.along), bars));
    const Point reach = region.along * (std::copysign(stack_reach, dot(half_, region.along)) * width_ /
                                        (across * length(region.along)));
    return {region.at(0, v) - reach, region.at(0, v) + reach, bars, bars};
}

std::vector<float> ProfileStack::sample(const locate::Pyramid& pyramid, const scanline::Cut& cut,
                                        const locate::Region& region) const {
    std::vector<float> grey(stack_samples);
    const float height = stacked_band_share * 2 * length(region.down);
    scanline::Sampling sampling = band_sampling(pyramid, cut, 2 * width_ / stack_modules, height);
    // Noise is what a stack is for, so it takes every row of pixels.
    const float rows = height / static_cast<float>(1 << sampling.level);
    sampling.rows = std::clamp(static_cast<int>(rows), 1, max_stacked_rows);
    sampling.row_spacing = rows / static_cast<float>(sampling.rows);
    scanline::sample_evenly(pyramid, cut, sampling, grey);
    return grey;
}

Point ProfileStack::at(float position) const {
    return cut_.from + (cut_.to - cut_.from) * ((alignment_(position - 0.5F) + 0.5F) / stack_samples);
}

bool ProfileStack::add(const locate::Pyramid& pyramid, const locate::Region& region) {
    const float ratio = length(region.along) / length(half_);
    if (ratio > max_growth_ratio || ratio * max_length_ratio < 1 ||
        std::abs(dot(unit(region.along), unit(half_))) < min_direction_cosine)
        return false;
    for (const float v : stacked_bands) {
        const scanline::Cut cut = cut_at(region, v);
        const std::vector<float> grey = sample(pyramid, cut, region);
        const std::optional<Alignment> alignment = align(mean_, stripes_first, stripes_last, grey);
        if (v == 0 && !alignment)
            return false;
        if (!alignment)
            continue;
        if (v == 0)
            std::tie(cut_, alignment_) = std::tie(cut, *alignment);
        const std::vector<float> aligned = resample(grey, *alignment);
        const float gain = sum_of_stripes(mean_) / sum_of_stripes(aligned);
        weight_ = std::min(weight_ + 1, max_stack_weight);
        for (std::size_t i = 0; i < mean_.size(); ++i)
            mean_[i] += (gain * aligned[i] - mean_[i]) / weight_;
    }
    half_ = (at(stripes_last) - at(stripes_first)) * 0.5F;
    width_ *= 1 + alignment_.stretch;
    ++frames_;
    band_px_ = 2 * (stacked_bands.back() + stacked_band_share) * length(region.down);
    // The regions' ends, in the stack's samples.
    const float half = stack_samples / (2 * stack_reach) * length(region.along) / length(half_);
    const float middle = stack_samples / 2.0F - alignment_.shift;
    const float gain = 1 / std::min(static_cast<float>(frames_), remembered_regions);
    stripes_from_ += gain * (middle - half - stripes_from_);
    stripes_to_ += gain * (middle + half - stripes_to_);
    return true;
}

bool ProfileStack::is_due() const {
    return frames_ >= next_fit_;
}

std::optional<Finding> ProfileStack::read(const locate::Pyramid& pyramid, const ScanOptions& options,
                                          fit::Fitter& fitter, float budget) {
    next_fit_ = frames_ + std::min(frames_ / 2, max_frames_between_fits);
    // Light bars on dark are rare, and get every so many fits.
    constexpr int inverted_period = 4;
    const bool inverted = ++fits_ % inverted_period == 0 ? !inverted_ : inverted_;
    fit::Band band(mean_, band_turns({mean_}), inverted);
    if (fits_ % 2 == 1)
        band = fit::in_even_light(band, stripes_from_, stripes_to_).value_or(band);
    const std::vector<fit::Span> spans = fit::find_spans(band, stripes_from_, stripes_to_);
    if (spans.empty())
        return std::nullopt;
    fit::Search search(fit::Survey(band, spans.front()), spans, options.formats, fitter);
    for (const float limit = fitter.work() + budget; !search.over() && fitter.work() < limit;) {
        bool is_new = search.advance();
        while (is_new && fit::worth_weighing(search.leader())) {
            const fit::Evidence evidence = fitter.weigh(search.leader());
            const std::optional<fit::Reading> reading = fit::accept(evidence, search.leader(), options);
            is_new = reading && !reading->beyond_doubt && search.overturns_leader();
            if (!reading || is_new)
                continue;
            const fit::Trial& trial = search.leader();
            const auto end = [&](float modules) {
                return at(trial.signal.origin + trial.signal.step * trial.model.warp(modules));
            };
            const scanline::Cut cut{end(0), end(trial.model.layout.modules), cut_.bars_at_from,
                                    cut_.bars_at_to};
            const scanline::Extent extent(pyramid, cut, trial.model.layout.modules, band_px_);
            if (!extent.holds(cut, band_px_))
                return std::nullopt;
            inverted_ = inverted;
            return SymbolViews(pyramid, extent, inverted, trial).finding(reading, false);
        }
    }
    return std::nullopt;
}

} // namespace guardbar::stream
