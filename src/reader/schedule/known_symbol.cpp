#include "reader/schedule/known_symbol.hpp"

#include "reader/image/binarize.hpp"
#include "reader/locate/outline.hpp"

namespace guardbar {
namespace {

// Room for the fit's quiet zones.
constexpr float known_margin_modules = 12;
constexpr float known_band_share = 0.2F;
// A start that fits worse than this is followed by one on a can.
constexpr float max_flat_misfit = 0.25F;
constexpr float known_wrap_degrees = 100;

// A fit that is worse than this has been misled by a crease or glare, and has no say.
constexpr float max_contesting_misfit = 0.25F;
// Then widths may be believed alone, but not under glare this much brighter than the paper, which moves
// edges.
constexpr float max_lone_highlight = 1.3F;
constexpr float confirmed_confidence = 0.9999F;

fit::Kind kind_of(Format format) {
    return format == Format::ean_8   ? fit::Kind::ean_8
           : format == Format::upc_e ? fit::Kind::upc_e
                                     : fit::Kind::ean_13;
}

// The light between the bars at its brightest, over that of the brighter quiet zone.
float highlight_on(const fit::Trial& trial) {
    const std::vector<float>& light = trial.signal.light;
    const auto at = [&](float modules) {
        return light.begin() + static_cast<int>(std::clamp(trial.model.warp(modules), 1.0F,
                                                           static_cast<float>(light.size()) - 1));
    };
    const auto [first, last] = std::minmax({at(0), at(trial.model.layout.modules)});
    return *std::max_element(first, last + 1) /
           std::max(*std::max_element(light.begin(), first), *std::max_element(last, light.end()));
}

} // namespace

std::optional<SymbolViews> view_known_symbol(const locate::Pyramid& pyramid, const scanline::Extent& extent,
                                             bool inverted, const fit::Layout& layout, fit::Fitter& fitter) {
    const Corners& outline = extent.outline();
    const scanline::Cut bars = scanline::cut_through(outline, 0.5F, 0);
    const scanline::Cut cut = scanline::cut_through(outline, 0.5F, known_margin_modules / layout.modules);
    scanline::Profile profile;
    scanline::sample_profile(pyramid, cut,
                             band_sampling(pyramid, cut, length(bars.to - bars.from) / layout.modules,
                                           known_band_share * length(outline[3] - outline[0])),
                             profile);
    if (static_cast<float>(profile.grey.size()) < layout.modules)
        return std::nullopt;
    const fit::Band band(profile.grey, band_turns(profile), inverted);
    const fit::Survey survey(band, fit::span_between(band, profile.position_of(bars.from),
                                                     profile.position_of(bars.to), layout.modules));
    std::optional<fit::Trial> best;
    for (const float wrap : {0.0F, known_wrap_degrees}) {
        fit::Trial trial = fit::start_trial(survey, layout, {.wrap_degrees = wrap});
        fitter.screen(trial);
        fitter.settle(trial);
        if (!best || trial.misfit < best->misfit)
            best = std::move(trial);
        if (best->misfit < max_flat_misfit)
            break;
    }
    const fit::Evidence evidence = fitter.weigh(*best);
    const auto at = [&](float position) {
        return profile.at(best->signal.origin + best->signal.step * position);
    };
    SymbolViews views(pyramid, extent, inverted, *best);
    views.count_seed(evidence, at(0), at(static_cast<float>(best->signal.size())));
    return views;
}

void confirm_by_fit(const locate::Pyramid& pyramid, const scanline::Extent& extent,
                    const ScanOptions& options, bool tracing, bool stands_alone, fit::Fitter& fitter,
                    Finding& symbol) {
    const fit::Layout layout = fit::make_layout(kind_of(symbol.value->format));
    std::optional<SymbolViews> views = view_known_symbol(pyramid, extent, symbol.inverted, layout, fitter);
    if (!views) {
        if (!stands_alone)
            symbol.contest();
        return;
    }
    stands_alone = stands_alone && highlight_on(views->best()) < max_lone_highlight;
    const auto agrees = [&] {
        return fit::value_of(layout, views->evidence().verdict().choice, options) == symbol.value;
    };
    // Random stripes imitate the short formats too easily for widths to be believed where the fit sees
    // nothing.
    const auto is_upheld = [&] {
        return layout.kind == fit::Kind::ean_13
                   ? agrees() || (stands_alone && views->best().misfit > max_contesting_misfit)
                   : agrees() && fit::worth_weighing(views->best());
    };
    if (agrees() && is_upheld() && symbol.value->check_ok) {
        symbol.confidence = confirmed_confidence;
        symbol.blur_modules = views->best().model.blur_modules();
        return;
    }
    std::optional<fit::Reading> reading = fit::accept(views->evidence(), views->best(), options);
    if (!reading)
        reading = views->read(fitter, options);
    if (reading && (!symbol.value->check_ok || reading->value != symbol.value)) {
        const bool rivals = symbol.value->check_ok;
        symbol = views->finding(reading, tracing);
        if (rivals)
            symbol.contest();
    } else if (!is_upheld() || !(agrees() || symbol.value->check_ok))
        symbol.contest();
}

} // namespace guardbar
