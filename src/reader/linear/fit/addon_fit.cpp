#include "reader/linear/fit/addon_fit.hpp"

#include "reader/linear/fit/band_sampling.hpp"
#include "reader/linear/symbologies/retail.hpp"
#include "reader/locate/outline.hpp"

namespace guardbar::fit {
namespace {

using symbology::max_addon_gap_modules;
using symbology::min_addon_gap_modules;

// An add-on's digits are printed above its bars.
constexpr std::array addon_band_heights = {0.62F, 0.86F, 0.38F, 0.74F, 0.5F};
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
std::optional<float> addon_start(const Band& band, float symbol_end, float module) {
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

Trial fit_digits(const Band& band, float start, float module, int digits, float blur, Fitter& fitter) {
    const Layout layout = make_layout(symbology::addon, digits);
    std::vector<Trial> trials;
    for (const float scale : addon_scales) {
        const Modulation modulation(
            band, span_between(band, start, start + scale * module * layout.modules, layout.modules));
        fitter.screen(trials.emplace_back(start_trial(modulation, layout, {.known_blur = blur})));
    }
    Trial& best = *std::ranges::min_element(trials, {}, &Trial::misfit);
    fitter.settle(best);
    return std::move(best);
}

// Glare on the third digit leaves two that are well formed; the fourth and fifth still show. `start` is where
// the first two would start if their modules were all of this size.
bool has_five_digits(const Band& band, float start, float module) {
    constexpr float third_digit_modules = 24;
    constexpr float end_modules = 50;
    constexpr float min_swing_of_light = 0.1F;
    const float least = min_swing_of_light * band.mean(start, start + third_digit_modules * module);
    const std::vector<int>& turns = band.turns();
    int swings = 0;
    for (std::size_t i = 1; i < turns.size(); ++i)
        if (const float modules = (static_cast<float>(turns[i]) - start) / module;
            modules > third_digit_modules && modules < end_modules)
            swings += std::abs(band[turns[i]] - band[turns[i - 1]]) > least ? 1 : 0;
    return swings >= 4;
}

// However blurred they are, the last two of five digits are nearly as dark as the first two.
bool has_ink_to_the_end(const Band& band, float start, float module) {
    constexpr float two_digits_modules = 19;
    constexpr float fourth_digit_modules = 27;
    constexpr float min_share_of_darkness = 0.35F;
    const float white = band.mean(start - min_addon_gap_modules * module, start - module);
    const auto darkness_from = [&](float modules) {
        return white - band.mean(start + modules * module, start + (modules + two_digits_modules) * module);
    };
    return start + (fourth_digit_modules + two_digits_modules / 2) * module < band.size() &&
           darkness_from(fourth_digit_modules) > min_share_of_darkness * darkness_from(0);
}

// Much blur and fading light make the edge of a label fit the add-on 17.
bool lit_like_its_symbol(const Model& model, float symbol_blur) {
    constexpr float max_extra_blur_modules = 0.35F;
    constexpr float min_share_of_light = 0.7F;
    return model.blur_modules() < symbol_blur + max_extra_blur_modules &&
           model.white(model.warp(model.layout.modules + trailing_modules)) >
               min_share_of_light * model.white(model.warp(0));
}

float blur_of(const MainSymbol& symbol) {
    return std::max(symbol.blur_modules, slight_blur_modules);
}

std::optional<Trial> fit_band(const Pyramid& pyramid, const MainSymbol& symbol, float height, int digits,
                              Fitter& fitter) {
    const Cut main = locate::cut_through(symbol.outline, height, 0);
    const Point step = (main.to - main.from) * (1 / symbol.modules);
    const Cut cut{main.to - step * compared_modules, main.to + step * symbology::addon_reach_modules,
                  main.bars_at_to, main.bars_at_to};
    const Profile profile = sample_band(pyramid, cut, length(step),
                                        addon_band_share * length(symbol.outline[2] - symbol.outline[1]));
    if (profile.grey.empty() || profile.starts_at_border)
        return std::nullopt;
    const Band band = band_of(profile.grey, symbol.inverted);
    const float module = length(step) / length(profile.step);
    const std::optional<float> start = addon_start(band, profile.position_of(main.to), module);
    if (!start)
        return std::nullopt;
    // The judge would take two digits before more bars for a part of five.
    if (digits == 2 ? has_five_digits(band, *start, module) : !has_ink_to_the_end(band, *start, module))
        return std::nullopt;
    Trial trial = fit_digits(band, *start, module, digits, blur_of(symbol), fitter);
    // Towards the rim of a can, they are much smaller than the main symbol's.
    const auto place_of = [&](float modules) { return trial.signal.in_band(trial.model.warp(modules)); };
    const float modules = trial.model.layout.modules;
    const float last_module = (place_of(modules) - place_of(modules / 2)) / (modules / 2);
    if (digits == 2 && has_five_digits(band, place_of(modules) - modules * last_module, last_module))
        return std::nullopt;
    return is_plausible(trial) ? std::optional(std::move(trial)) : std::nullopt;
}

} // namespace

void fit_addon(const Pyramid& pyramid, const MainSymbol& symbol, int digits, Fitter& fitter,
               const std::function<bool(Claim)>& hear) {
    Evidence evidence;
    std::optional<Trial> best;
    for (const float height : addon_band_heights) {
        std::optional<Trial> trial = fit_band(pyramid, symbol, height, digits, fitter);
        if (!trial && !best)
            return;
        if (!trial)
            continue;
        evidence.add(fitter.weigh(*trial), shared_error_of_bands);
        if (!best || trial->misfit < best->misfit)
            best = std::move(trial);
        Claim claim = claim_of(evidence, best.value(), {});
        claim.margins[1].fades = !lit_like_its_symbol(best.value().model, blur_of(symbol));
        if (!hear(std::move(claim)))
            return;
    }
}

} // namespace guardbar::fit
