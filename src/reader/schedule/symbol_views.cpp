#include "reader/schedule/symbol_views.hpp"

#include "reader/image/binarize.hpp"
#include "reader/locate/outline.hpp"

#include <cmath>

namespace guardbar {
namespace {

// Bands of one photo share the flaws of the print and of the lens.
constexpr float shared_error_of_bands = 0.35F;
// A band that fits worse than this has lost the symbol.
constexpr float max_band_misfit = 0.6F;
// A module spans at least this many pixels of the level that is sampled, so that halving adds little blur.
constexpr float min_level_module_px = 1.8F;
constexpr int max_band_rows = 10;

// Interpolated rows that lie closer than this share their noise.
constexpr float min_row_spacing_px = 1.5F;
constexpr float max_band_samples_per_pixel = 4;

// The inverse of fit::linear_light, by bisection; only pictures for people need it.
float grey_of(float light) {
    float grey = 0;
    for (int step = 128 * 16; step > 0; step /= 2)
        if (const float more = grey + static_cast<float>(step) / 16; fit::linear_light(more) <= light)
            grey = more;
    return grey;
}

} // namespace

scanline::Sampling band_sampling(const locate::Pyramid& pyramid, const scanline::Cut& cut, float module,
                                 float height) {
    const int level = scanline::level_for(pyramid, module, min_level_module_px);
    const float shrink = 1 / static_cast<float>(1 << level);
    const Point along = unit(cut.to - cut.from);
    const float columns_per_module = module * shrink * std::max(std::abs(along.x), std::abs(along.y));
    const int rows = std::clamp(static_cast<int>(height * shrink / min_row_spacing_px) + 1, 1, max_band_rows);
    return {.level = level,
            .per_pixel = static_cast<int>(std::clamp(fit::samples_per_module / columns_per_module + 0.8F,
                                                     1.0F, max_band_samples_per_pixel)),
            .rows = rows,
            .row_spacing = height * shrink / static_cast<float>(rows)};
}

std::vector<int> band_turns(const scanline::Profile& profile) {
    // Averaging leaves little noise, and blur leaves little of a narrow bar.
    constexpr float min_swing_grey = 2;
    std::vector<int> turns;
    scanline::find_turns(profile.grey, min_swing_grey, turns);
    return turns;
}

void SymbolViews::count_seed(const fit::Evidence& evidence, Point from, Point to) {
    evidence_.add(evidence, shared_error_of_bands);
    best_from_ = from;
    best_to_ = to;
}

void SymbolViews::add_band(float height, float share, fit::Fitter& fitter) {
    const Corners& outline = extent_.outline();
    const scanline::Cut bars = scanline::cut_through(outline, height, 0);
    const fit::Model& model = best_.model;
    const Point sample = (bars.to - bars.from) * (1 / (model.warp(model.layout.modules) - model.warp(0)));
    const Point from = bars.from - sample * model.warp(0);
    const Point to = from + sample * static_cast<float>(best_.signal.size());
    const scanline::Cut cut{from, to, bars.bars_at(from), bars.bars_at(to)};
    const float tall = std::min(length(outline[3] - outline[0]), length(outline[2] - outline[1]));
    if (!extent_.holds(bars, share * tall))
        return;
    std::vector<float> grey(best_.signal.size());
    scanline::sample_evenly(
        pyramid_, cut, band_sampling(pyramid_, cut, length(sample) * fit::samples_per_module, share * tall),
        grey);
    const auto [first, last] = scanline::part_in_picture(pyramid_.plane(0), cut);
    const auto size = static_cast<float>(grey.size());
    fit::Trial trial =
        fit::carry_over(best_, fit::to_linear_light(grey, inverted_), first * size, last * size);
    fitter.screen(trial);
    fitter.settle(trial);
    if (!(trial.misfit < max_band_misfit))
        return;
    const bool first_view = evidence_.empty();
    evidence_.add(fitter.weigh(trial), shared_error_of_bands);
    if (first_view || trial.misfit < best_.misfit)
        std::tie(best_, best_from_, best_to_) = std::tuple(std::move(trial), from, to);
}

std::optional<fit::Reading> SymbolViews::read(fit::Fitter& fitter, const ScanOptions& options) {
    constexpr std::array<std::pair<float, float>, 9> bands = {{{0.5F, 0.5F},
                                                               {0.25F, 0.2F},
                                                               {0.75F, 0.2F},
                                                               {0.1F, 0.12F},
                                                               {0.88F, 0.12F},
                                                               {0.38F, 0.1F},
                                                               {0.62F, 0.1F},
                                                               {0.18F, 0.06F},
                                                               {0.81F, 0.06F}}};
    constexpr std::size_t usual_bands = 5;
    const std::size_t count = options.effort == Effort::max ? bands.size() : usual_bands;
    for (const auto& [height, share] : std::span(bands).first(count)) {
        add_band(height, share, fitter);
        if (evidence_.empty())
            continue;
        if (std::optional<fit::Reading> reading = fit::accept(evidence_, best_, options))
            return reading;
        if (!fit::worth_more_views(evidence_, best_))
            break;
    }
    return std::nullopt;
}

Finding SymbolViews::finding(const std::optional<fit::Reading>& reading, bool tracing) const {
    const fit::Model& model = best_.model;
    Finding finding{.outline = extent_.outline(),
                    .modules = model.layout.modules,
                    .blur_modules = model.blur_modules(),
                    .inverted = inverted_,
                    .method = Method::fit};
    if (reading) {
        finding.value = reading->value;
        finding.confidence = reading->confidence;
    }
    if (!tracing)
        return finding;
    LineTrace& trace = finding.trace;
    trace = {.from = best_from_,
             .to = best_to_,
             .profile = best_.signal.light,
             .fitted = fit::fitted_light(best_)};
    for (std::vector<float>* curve : {&trace.profile, &trace.fitted})
        std::ranges::transform(*curve, curve->begin(), grey_of);
    if (reading) {
        trace.edges = model.edges();
        trace.modules = model.layout.modules;
        trace.format = reading->value.format;
        trace.text = reading->value.text;
        trace.check_ok = reading->value.check_ok;
    }
    return finding;
}

} // namespace guardbar
