#include "reader/schedule/addon_fit.hpp"

#include "reader/linear/widths/addon.hpp"
#include "reader/locate/outline.hpp"
#include "reader/schedule/symbol_views.hpp"

namespace guardbar {
namespace {

// An add-on's digits are printed above its bars.
constexpr float addon_band_height = 0.62F;
constexpr float addon_band_share = 0.25F;
// The symbol's last modules show how dark bars are.
constexpr float compared_modules = 14;
// An add-on's first modules are at least this share as dark as those.
constexpr float min_addon_darkness = 0.55F;
// Of a symbol that widths could read, but not its add-on.
constexpr float slight_blur_modules = 0.5F;
// Perspective makes an add-on's modules this much smaller or larger than the symbol's mean.
constexpr std::array addon_scales = {1.0F, 0.9F, 1.1F};

// Where the light first falls halfway from the gap's to the bars' mean.
std::optional<float> addon_start(const fit::Band& band, float symbol_end, float module) {
    const float white = band.mean(symbol_end + 2 * module, symbol_end + min_addon_gap_modules * module);
    const float drop = white - band.mean(symbol_end - compared_modules * module, symbol_end);
    const float last =
        std::min(symbol_end + max_addon_gap_modules * module, band.size() - compared_modules * module);
    for (int i = static_cast<int>(symbol_end + min_addon_gap_modules * module);
         drop > 0 && static_cast<float>(i) < last; ++i) {
        const auto position = static_cast<float>(i);
        if (band[i] < white - drop / 2)
            return white - band.mean(position, position + compared_modules * module) >
                           min_addon_darkness * drop
                       ? std::optional(position)
                       : std::nullopt;
    }
    return std::nullopt;
}

fit::Trial fit_digits(const fit::Band& band, float start, float module, int digits, float blur,
                      fit::Fitter& fitter) {
    const fit::Layout layout = fit::make_layout(fit::Kind::addon, digits);
    std::vector<fit::Trial> trials;
    for (const float scale : addon_scales) {
        const fit::Survey survey(
            band, fit::span_between(band, start, start + scale * module * layout.modules, layout.modules));
        fitter.screen(trials.emplace_back(fit::start_trial(survey, layout, {.known_blur = blur})));
    }
    fit::Trial& best = *std::ranges::min_element(trials, {}, &fit::Trial::misfit);
    fitter.settle(best);
    return std::move(best);
}

// Glare on the third digit leaves two that are well formed; the fourth and fifth still ripple.
bool has_five_digits(const fit::Band& band, float start, float module) {
    constexpr float third_digit_modules = 24;
    constexpr float end_modules = 50;
    constexpr float min_ripple_of_light = 0.1F;
    const float least = min_ripple_of_light * band.mean(start, start + third_digit_modules * module);
    const std::vector<int>& turns = band.turns();
    int ripples = 0;
    for (std::size_t i = 1; i < turns.size(); ++i)
        if (const float modules = (static_cast<float>(turns[i]) - start) / module;
            modules > third_digit_modules && modules < end_modules)
            ripples += std::abs(band[turns[i]] - band[turns[i - 1]]) > least ? 1 : 0;
    return ripples >= 4;
}

// Much blur and fading light make the edge of a label fit the add-on 17.
bool lit_like_its_symbol(const fit::Model& model, float symbol_blur) {
    constexpr float max_extra_blur_modules = 0.35F;
    constexpr float min_share_of_light = 0.7F;
    return model.blur_modules() < symbol_blur + max_extra_blur_modules &&
           model.white(model.warp(model.layout.modules + fit::trailing_modules)) >
               min_share_of_light * model.white(model.warp(0));
}

} // namespace

std::string fit_addon(const locate::Pyramid& pyramid, const ScanOptions& options, const Finding& symbol,
                      fit::Fitter& fitter) {
    const scanline::Cut main = scanline::cut_through(symbol.outline, addon_band_height, 0);
    const Point step = (main.to - main.from) * (1 / symbol.modules);
    const scanline::Cut cut{main.to - step * compared_modules, main.to + step * addon_reach_modules,
                            main.bars_at_to, main.bars_at_to};
    scanline::Profile profile;
    scanline::sample_profile(pyramid, cut,
                             band_sampling(pyramid, cut, length(step),
                                           addon_band_share * length(symbol.outline[2] - symbol.outline[1])),
                             profile);
    if (profile.grey.empty() || profile.starts_at_border)
        return {};
    const fit::Band band(profile.grey, band_turns(profile), symbol.inverted);
    const float module = length(step) / length(profile.step);
    const std::optional<float> start = addon_start(band, profile.position_of(main.to), module);
    if (!start)
        return {};
    const float blur = std::max(symbol.blur_modules, slight_blur_modules);
    for (const int digits : {5, 2}) {
        fit::Trial trial = fit_digits(band, *start, module, digits, blur, fitter);
        if (!fit::worth_weighing(trial) || !lit_like_its_symbol(trial.model, blur) ||
            (digits == 2 && has_five_digits(band, *start, module)))
            continue;
        const fit::Evidence evidence = fitter.weigh(trial);
        if (const std::optional<fit::Reading> reading = fit::accept(evidence, trial, options))
            return reading->value.text;
    }
    return {};
}

} // namespace guardbar
