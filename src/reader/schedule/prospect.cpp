#include "reader/schedule/prospect.hpp"

#include "reader/linear/fit/even_light.hpp"
#include "reader/schedule/symbol_views.hpp"

namespace guardbar {
namespace {

// As for scanlines, in half-lengths of the region.
constexpr float band_reach = 2.1F;
constexpr float usual_modules = 95;
// Tall enough to average the noise away, and short enough that bars 5 degrees off move half a module.
constexpr float band_modules = 7;
constexpr float min_band_px = 12;

constexpr float min_span_score = 0.2F;

// Added to the log odds. Light bars on dark are rare, and anything looks better in even light.
constexpr float inverted_odds = -3;
constexpr float evened_odds = -1;

// Symbologies of any length cost five times as much to try, and get only the bands with these log odds.
constexpr float min_framed_odds = -0.7F;

// As for regions, the weights come from a logistic regression. Clutter shows fewer ripples than a symbol, and
// much more or much less than half of it is dark.
float odds_from(const fit::Survey& survey) {
    constexpr float usual_score = 0.7F;
    constexpr float ample_modules = 60;
    constexpr float least_usual_depth = 0.6F;
    constexpr float most_usual_depth = 1.1F;

    // Symbols score about 0.3, and those of one repeated digit 0.2.
    constexpr float max_fence_irregularity = 0.12F;
    constexpr float fence_odds = -4;

    const auto [dimmest, brightest] = std::ranges::minmax(survey.whites);
    const auto [shallowest, deepest] = std::ranges::minmax(survey.depths);
    return 0.5F + (survey.irregularity < max_fence_irregularity ? fence_odds : 0) +
           1.3F * std::log(survey.span.score / usual_score) +
           3 * std::log(std::min(survey.modules_as(fit::Kind::ean_13) / ample_modules, 1.0F)) +
           0.8F * std::log(dimmest / brightest) -
           5 * (std::max(deepest - most_usual_depth, 0.0F) + std::max(least_usual_depth - shallowest, 0.0F));
}

} // namespace

Finding Prospect::as_unread() const {
    const fit::Span& span = search->first_survey().span;
    const auto place_in_region = [&](float position) {
        return cross(profile.at(position) - region->centre, region->down) /
               cross(region->along, region->down);
    };
    const float first = place_in_region(span.from);
    const float last = place_in_region(span.to);
    // From one dark place of a symbol to the next is at most this share of it. A quiet zone is over half of
    // that.
    constexpr float max_plain_share = 0.15F;
    const float max_plain = max_plain_share * (span.to - span.from);
    const float grey = (band.mean(span.from, span.to) + std::min(span.white_before, span.white_after)) / 2;
    const auto rippled = [&](float from, float to) {
        for (const int turn : band.turns())
            // The outermost turns are only where the profile stops.
            if (const auto place = static_cast<float>(turn);
                band[turn] < grey && turn != band.turns().front() && turn != band.turns().back() &&
                place > from && place - from < max_plain)
                from = place;
        return to - from < max_plain / 2;
    };
    const bool cut_off = (profile.starts_at_border && rippled(-max_plain / 2, span.from)) ||
                         (profile.ends_at_border && rippled(span.to, band.size()));
    return {
        .outline = {region->at(first, -1), region->at(last, -1), region->at(last, 1), region->at(first, 1)},
        .reaches_border = cut_off,
        .blur_modules = search->first_survey().likely_blur(fit::make_layout(fit::Kind::ean_13))};
}

std::vector<std::unique_ptr<Prospect>> find_prospects(const locate::Pyramid& pyramid,
                                                      const locate::Region& region, float height,
                                                      float odds_to_spare, Formats formats,
                                                      fit::Fitter& fitter) {
    const float v = 2 * height - 1;
    const float module = 2 * length(region.along) / usual_modules;
    const Point bars = unit(region.down);
    const scanline::Cut cut{region.at(-band_reach, v), region.at(band_reach, v), bars, bars};
    scanline::Profile profile;
    const float tall = std::min(std::max(band_modules * module, min_band_px), length(region.down));
    scanline::sample_profile(pyramid, cut, band_sampling(pyramid, cut, module, tall), profile);
    const std::vector<int> turns = band_turns(profile);
    std::vector<std::unique_ptr<Prospect>> prospects;
    if (turns.empty())
        return prospects;
    const float from = profile.position_of(region.at(-1, v));
    const float to = profile.position_of(region.at(1, v));
    const auto consider = [&](fit::Band band, bool inverted, float odds) {
        const std::vector<fit::Span> spans = fit::find_spans(band, from, to);

        if (spans.empty() || !(spans.front().score > min_span_score))
            return;
        Prospect& prospect = *prospects.emplace_back(
            std::make_unique<Prospect>(Prospect{&region, cut, tall, profile, inverted, std::move(band)}));
        const fit::Survey survey(prospect.band, spans.front());
        prospect.promise = region.promise + odds + odds_from(survey);
        prospect.search.emplace(survey, spans, prospect.promise > min_framed_odds ? formats : retail, fitter);
    };
    fit::Band band(profile.grey, turns, false);
    if (std::optional<fit::Band> even = fit::in_even_light(band, from, to))
        consider(std::move(*even), false, evened_odds);
    consider(std::move(band), false, 0);
    if (odds_to_spare + inverted_odds > 0)
        consider(fit::Band(profile.grey, turns, true), true, inverted_odds);
    return prospects;
}

} // namespace guardbar
