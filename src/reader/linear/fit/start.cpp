#include "reader/linear/fit/start.hpp"

#include <cmath>
#include <numbers>
#include <numeric>
#include <tuple>

namespace guardbar::fit {
namespace {

// Room to move the ends, and to see a quiet zone.
constexpr float margin_modules = 10;
constexpr float warp_segment_modules = 10;
constexpr float white_segment_modules = 17;
constexpr float depth_segment_modules = 36;
constexpr int max_light_segments = 8;
// The share of the span's length at which a share of the symbol's modules appears.
float seen_on_can(float share, const Start& start) {
    if (start.wrap_degrees == 0)
        return share;
    const auto across = [&](float along) {
        return std::sin((start.turn_degrees + (along - 0.5F) * start.wrap_degrees) *
                        std::numbers::pi_v<float> / 180);
    };
    return (across(share) - across(0)) / (across(1) - across(0));
}

float seen_in_perspective(float share, const Start& start) {
    const float near = std::exp(start.taper);
    return share * near / (1 + share * (near - 1));
}

int segments_for(float modules, float segment_modules) {
    return rounded(modules / segment_modules);
}

void set_bend(Signal& signal, const Model& model) {
    signal.bend.assign(signal.light.size(), 0);
    const std::vector<float> dark = darkness(signal, model);
    std::vector<float> depth(dark.size());
    model.white.sample(signal.bend.data(), signal.size());
    model.depth.sample(depth.data(), signal.size());
    for (std::size_t i = 0; i < dark.size(); ++i)
        signal.bend[i] *= depth[i] * dark[i] * (1 - dark[i]);
}

} // namespace

std::vector<Start> starts_by_valleys(const Modulation& modulation) {
    // The share of the span by which a flat symbol's middle valleys lie out of place.
    constexpr float max_flat_offset = 0.04F;
    // The degrees at which the far end stands from the camera: nearly all that it can.
    constexpr float max_rim_degrees = 88;
    const Span& span = modulation.span;
    std::vector<float> shares;
    for (const int turn : modulation.band->turns())
        if (const float share = (static_cast<float>(turn) + 0.5F - span.from) / (span.to - span.from);
            share > 0 && share < 1)
            shares.push_back(share);
    if (shares.empty())
        return {};
    // The mean share is 1/2 for a flat symbol.
    const float offset = std::reduce(shares.begin(), shares.end()) / static_cast<float>(shares.size()) - 0.5F;
    std::vector<Start> starts;
    if (std::abs(offset) < max_flat_offset)
        return starts;
    // Blur merges the valleys where they crowd, so the true offset may be larger.
    constexpr float least_factor = 1;
    constexpr float most_factor = 1.4F;
    for (const float factor : {least_factor, most_factor}) {
        for (const float wrap : {50.0F, 90.0F}) {
            // A can's mean share is 1/2 + tan(turn) * (1 / wrap - cot(wrap / 2) / 2).
            constexpr float degree = std::numbers::pi_v<float> / 180;
            const float turn =
                std::atan(factor * offset / (1 / (wrap * degree) - 0.5F / std::tan(wrap * degree / 2))) /
                degree;
            const float most = max_rim_degrees - wrap / 2;
            starts.push_back(
                {.wrap_degrees = wrap, .turn_degrees = std::clamp(turn, -most, most), .detail = 1.3F});
        }
    }
    return starts;
}

Trial start_trial(const Modulation& modulation, Layout layout, const Start& start) {
    const Span& span = modulation.span;
    const float modules = layout.modules;
    const float inner = modules * samples_per_module * start.detail;
    const float margin = margin_modules * samples_per_module;
    Trial trial;
    Signal& signal = trial.signal;
    signal.step = (start.reversed ? span.from - span.to : span.to - span.from) / inner;
    signal.origin = (start.reversed ? span.to : span.from) - signal.step * margin;
    std::tie(signal.first_seen, signal.last_seen) =
        std::minmax({-signal.origin / signal.step, (modulation.band->size() - signal.origin) / signal.step});
    signal.light.resize(static_cast<std::size_t>(inner + 2 * margin));
    // A window of at least one of the band's samples interpolates linearly.
    const float half_window = std::max(std::abs(signal.step), 1.0F) / 2;
    for (int i = 0; i < signal.size(); ++i) {
        const float place = signal.in_band(static_cast<float>(i) + 0.5F);
        signal.light[i] =
            std::max(modulation.band->mean(place - half_window, place + half_window), linear_light(0));
    }

    Model& model = trial.model;
    const auto size = static_cast<float>(signal.size());
    model.warp = Spline(modules, segments_for(modules, warp_segment_modules));
    model.white = Spline(size, std::min(segments_for(modules + 2 * margin_modules, white_segment_modules),
                                        max_light_segments));
    model.depth = Spline(size, std::min(segments_for(modules + 2 * margin_modules, depth_segment_modules),
                                        max_light_segments));
    for (int i = 0; i < model.warp.size(); ++i)
        model.warp.points[i] =
            margin + inner * seen_in_perspective(seen_on_can(model.warp.place_of(i) / modules, start), start);
    const auto share_at = [&](float position) {
        return (signal.in_band(position) - span.from) / (span.to - span.from);
    };
    for (int i = 0; i < model.white.size(); ++i)
        model.white.points[i] = modulation.white_at(share_at(model.white.place_of(i)));
    model.expected_warp = model.warp;
    for (int i = 0; i < model.depth.size(); ++i)
        model.depth.points[i] = modulation.depth_at(share_at(model.depth.place_of(i)));
    model.blur = {.sigma = (start.known_blur > 0 ? start.known_blur
                                                 : start.blur_factor * modulation.likely_blur(layout)) *
                           samples_per_module * start.detail,
                  .box = start.box};
    // Ink cannot take more than all of the light, so a darker symbol has more of it.
    const float excess = std::reduce(modulation.depths.begin(), modulation.depths.end()) /
                         static_cast<float>(modulation.depths.size());
    if (excess > 1) {
        // A bar and a space take about 3.3 modules.
        constexpr float usual_bar_modules = 1.6F;
        model.spread = (1 - 1 / excess) * usual_bar_modules * samples_per_module * start.detail;
        for (float& point : model.depth.points)
            point /= excess;
    }
    model.layout = std::move(layout);
    set_bend(signal, model);
    return trial;
}

Trial turned_round(Trial trial) {
    Signal& signal = trial.signal;
    const auto size = static_cast<float>(signal.size());
    std::ranges::reverse(signal.light);
    std::ranges::reverse(signal.bend);
    signal.origin = signal.in_band(size);
    signal.step = -signal.step;
    std::tie(signal.first_seen, signal.last_seen) =
        std::pair(size - signal.last_seen, size - signal.first_seen);
    Model& model = trial.model;
    for (Spline* spline : {&model.warp, &model.expected_warp, &model.white, &model.depth})
        std::reverse(spline->points.begin(), spline->points.begin() + spline->size());
    for (Spline* warp : {&model.warp, &model.expected_warp})
        for (float& point : std::span(warp->points).first(warp->size()))
            point = size - point;
    std::ranges::reverse(model.choice);
    for (int slot = 0; slot < model.layout.size(); ++slot)
        model.choice[slot] = std::min(model.choice[slot], model.layout.slots[slot]->size() - 1);
    model.layout =
        make_layout(*model.layout.symbology, model.layout.characters, model.layout.wide_halves, model.choice);
    return trial;
}

Trial carry_over(const Trial& trial, std::vector<float> light, float first_seen, float last_seen) {
    Trial next{{.light = std::move(light), .first_seen = first_seen, .last_seen = last_seen}, trial.model};
    next.has_neighbours = trial.has_neighbours;
    Spline& white = next.model.white;
    const float reach = 0.7F / white.density;
    const float from = trial.model.warp(0);
    const float to = trial.model.warp(trial.model.layout.modules);
    const auto last = static_cast<float>(next.signal.size() - 1);
    for (int i = 0; i < white.size(); ++i) {
        const float place = std::clamp(white.place_of(i), std::min(from, to), std::max(from, to));
        const auto first = static_cast<int>(std::clamp(std::max(place - reach, from), 0.0F, last));
        const int end =
            std::max(static_cast<int>(std::clamp(std::min(place + reach, to), 0.0F, last)), first + 1);
        const auto sum = [&](const Signal& signal) {
            return std::reduce(signal.light.begin() + first, signal.light.begin() + end);
        };
        white.points[i] *= sum(next.signal) / sum(trial.signal);
    }
    set_bend(next.signal, next.model);
    return next;
}

} // namespace guardbar::fit
