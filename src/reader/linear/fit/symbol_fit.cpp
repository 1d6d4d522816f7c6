#include "reader/linear/fit/symbol_fit.hpp"

#include "reader/linear/fit/band_sampling.hpp"
#include "reader/locate/outline.hpp"

namespace guardbar::fit {
namespace {

// A band that fits worse than this has lost the symbol.
constexpr float max_band_misfit = 0.6F;
// Beside a band with so much less misfit, the earlier ones were misled by glare or a crease, and their say
// ends.
constexpr float superseding_misfit_share = 0.8F;
// Room for the quiet zones.
constexpr float known_margin_modules = 12;
constexpr float known_band_share = 0.2F;
// A start that fits worse than this is followed by one on a can.
constexpr float max_flat_misfit = 0.25F;
constexpr float known_wrap_degrees = 100;

/// As shares of the bars' height.
struct BandPlace {
    float middle;
    float height;
};
constexpr auto band_places = std::to_array<BandPlace>({{0.5F, 0.5F},
                                                       {0.25F, 0.2F},
                                                       {0.75F, 0.2F},
                                                       {0.1F, 0.12F},
                                                       {0.88F, 0.12F},
                                                       {0.38F, 0.1F},
                                                       {0.62F, 0.1F},
                                                       {0.18F, 0.06F},
                                                       {0.81F, 0.06F}});

} // namespace

std::optional<SymbolFit> SymbolFit::of_layout(const Pyramid& pyramid, const locate::Extent& extent,
                                              bool inverted, const Layout& layout, Fitter& fitter) {
    const Corners& outline = extent.outline();
    const Cut bars = locate::cut_through(outline, 0.5F, 0);
    const Profile profile = sample_band(
        pyramid, locate::cut_through(outline, 0.5F, known_margin_modules / layout.modules),
        length(bars.to - bars.from) / layout.modules, known_band_share * length(outline[3] - outline[0]));
    if (static_cast<float>(profile.grey.size()) < layout.modules)
        return std::nullopt;
    const Band band = band_of(profile.grey, inverted);
    const Modulation modulation(band, span_between(band, profile.position_of(bars.from),
                                                   profile.position_of(bars.to), layout.modules));
    const auto fit_on = [&](float wrap_degrees) {
        Trial trial = start_trial(modulation, layout, {.wrap_degrees = wrap_degrees});
        fitter.screen(trial);
        fitter.settle(trial);
        return trial;
    };
    Trial best = fit_on(0);
    if (!(best.misfit < max_flat_misfit))
        if (Trial on_can = fit_on(known_wrap_degrees); on_can.misfit < best.misfit)
            best = std::move(on_can);
    const Evidence evidence = fitter.weigh(best);
    const Point from = profile.at(best.signal.in_band(0));
    const Point to = profile.at(best.signal.in_band(static_cast<float>(best.signal.size())));
    SymbolFit fit(pyramid, extent, inverted, std::move(best));
    fit.count_seed(evidence, from, to);
    return fit;
}

void SymbolFit::count_seed(const Evidence& evidence, Point from, Point to) {
    evidence_.add(evidence, shared_error_of_bands);
    best_from_ = from;
    best_to_ = to;
    ++bands_;
}

bool SymbolFit::add_band(std::size_t most_bands, Fitter& fitter) {
    if (tried_ >= std::min(most_bands, band_places.size()))
        return false;
    const BandPlace place = band_places[tried_++];
    const Corners& outline = extent_.outline();
    const Cut bars = locate::cut_through(outline, place.middle, 0);
    const float height =
        place.height * std::min(length(outline[3] - outline[0]), length(outline[2] - outline[1]));
    if (!extent_.holds(bars, height))
        return true;
    const Model& model = best_.model;
    const Point sample = (bars.to - bars.from) * (1 / (model.warp(model.layout.modules) - model.warp(0)));
    const Point from = bars.from - sample * model.warp(0);
    const Point to = from + sample * static_cast<float>(best_.signal.size());
    const Cut cut{from, to, bars.bars_at(from), bars.bars_at(to)};
    std::vector<float> grey(best_.signal.size());
    sample_evenly(pyramid_, cut, band_sampling(pyramid_, cut, length(sample) * samples_per_module, height),
                  grey);
    const auto [first, last] = part_in_picture(pyramid_.plane(0), cut);
    const auto size = static_cast<float>(grey.size());
    Trial trial = carry_over(best_, to_linear_light(grey, inverted_), first * size, last * size);
    fitter.screen(trial);
    fitter.settle(trial);
    if (!(trial.misfit < max_band_misfit))
        return true;
    if (trial.misfit < superseding_misfit_share * best_.misfit)
        evidence_ = {};
    evidence_.add(fitter.weigh(trial), shared_error_of_bands);
    if (++bands_ == 1 || trial.misfit < best_.misfit)
        std::tie(best_, best_from_, best_to_) = std::tuple(std::move(trial), from, to);
    return true;
}

Claim SymbolFit::claim(const ScanOptions& options, bool tracing) const {
    Claim claim = claim_of(evidence_, best_, options);
    claim.cut = locate::cut_through(extent_.outline(), 0.5F, 0);
    claim.inverted = inverted_;
    if (tracing)
        claim.trace = trace_of(claim, best_, best_from_, best_to_);
    return claim;
}

} // namespace guardbar::fit
