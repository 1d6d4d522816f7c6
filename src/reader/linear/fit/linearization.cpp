#include "reader/linear/fit/linearization.hpp"

#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

// What is expected of each parameter before the signal is seen, as standard deviations.
// The third difference of the warp's control points, in modules: a can of 120 degrees gives 0.25.
constexpr float warp_kink_modules = 0.12F;
// Their second difference.
constexpr float warp_bend_modules = 1.0F;
// The second difference of the white level and the first of the depth, as shares of their means.
constexpr float white_bend = 0.08F;
constexpr float depth_slope = 0.06F;
constexpr float usual_spread_modules = 0.2F;
constexpr float usual_halo = 0.2F;
constexpr float usual_tone = 0.25F;
// These two only keep one step short.
constexpr float sigma_step_share = 0.3F;
constexpr float box_step = 0.5F;

// Beyond these the bars would be gone, or no longer bars.
constexpr float min_sigma_samples = 0.55F;
constexpr float max_sigma_modules = 2.6F;
constexpr float max_spread_modules = 0.8F;
constexpr float max_warp_step_modules = 1.5F;
constexpr float min_depth = 0.03F;

constexpr float square(float x) {
    return x * x;
}

std::span<const float> points_of(const Spline& spline) {
    return std::span(spline.points).first(spline.size());
}

float mean_of(const Spline& spline) {
    return std::reduce(spline.points.begin(), spline.points.begin() + spline.size()) /
           static_cast<float>(spline.size());
}

} // namespace

void Linearization::differentiate(const Signal& signal, const Model& model) {
    columns_.clear();
    add_spline_columns(model);
    add_blur_columns(signal, model);
    const int unknowns = static_cast<int>(columns_.size());
    equations_.reset(unknowns);
    for (int i = 0; i < unknowns; ++i)
        simd::dot_each(columns_[i], std::span(columns_).first(i + 1), equations_.row(i));
    simd::dot_each({row(residual_row), begin_, end_}, columns_, equations_.gradient().data());
    add_priors(model);
    equations_.factor();
}

// `knots` are the positions at which the spline's segments meet, and `effect` what a unit of it does.
void Linearization::add_spline_columns(int first_row, std::span<const float> knots, const float* effect) {
    const int segments = static_cast<int>(knots.size()) - 1;
    const std::size_t first_column = columns_.size();
    for (int point = 0; point < segments + 2; ++point)
        columns_.push_back({row(first_row + point % 3), end_, end_});
    for (int segment = 0, i = begin_; segment < segments; ++segment) {
        const int end = segment + 1 < segments ? std::clamp(rounded(knots[segment + 1]), i, end_) : end_;
        for (int point = segment; point < segment + 3; ++point) {
            simd::Stretch& column = columns_[first_column + point];
            column = {column.values, std::min(column.begin, i), end};
        }
        float* __restrict falling = row(first_row + segment % 3);
        float* __restrict middle = row(first_row + (segment + 1) % 3);
        float* __restrict rising = row(first_row + (segment + 2) % 3);
        const float rate = 1 / std::max(knots[segment + 1] - knots[segment], 1.0F);
        const float offset = (0.5F - knots[segment]) * rate;
        for (; i < end; ++i) {
            const float t = static_cast<float>(i) * rate + offset;
            falling[i] = effect[i] * (1 - t) * (1 - t) / 2;
            middle[i] = effect[i] * (0.5F + t * (1 - t));
            rising[i] = effect[i] * t * t / 2;
        }
    }
}

void Linearization::add_spline_columns(const Model& model) {
    const float* bars = row(bars_row);
    const float* gain = row(gain_row);
    const float* depth = row(depth_row);
    const float* weight = row(weight_row);
    float* __restrict effect = row(scratch_row);
    std::array<float, Spline::max_segments + 1> knots{};
    const int end = end_;

    for (int k = 0; k <= model.warp.segments; ++k)
        knots[k] = (model.warp.points[k] + model.warp.points[k + 1]) / 2;
    for (int i = begin_; i < end; ++i)
        effect[i] = gain[i] * (8 * (bars[i + 1] - bars[i - 1]) - (bars[i + 2] - bars[i - 2])) / 12;
    add_spline_columns(warp_rows, std::span(knots).first(model.warp.segments + 1), effect);

    for (int k = 0; k <= model.white.segments; ++k)
        knots[k] = static_cast<float>(k) / model.white.density;
    for (int i = begin_; i < end; ++i)
        effect[i] = weight[i] * (1 - depth[i] * bars[i]);
    add_spline_columns(white_rows, std::span(knots).first(model.white.segments + 1), effect);

    for (int k = 0; k <= model.depth.segments; ++k)
        knots[k] = static_cast<float>(k) / model.depth.density;
    for (int i = begin_; i < end; ++i)
        effect[i] = -gain[i] / depth[i] * bars[i];
    add_spline_columns(depth_rows, std::span(knots).first(model.depth.segments + 1), effect);
}

void Linearization::add_blur_columns(const Signal& signal, const Model& model) {
    const int radius = model.blur.radius();
    const auto add_column = [&](Row index, const float* factors) {
        float* __restrict values = row(index);
        for (int i = begin_, end = end_; i < end; ++i)
            values[i] *= -factors[i];
        columns_.push_back({values, begin_, end_});
    };
    impulses_.assign(sharp_bars_.size(), 0);
    for (const float edge : edges_)
        add_impulse(impulses_, edge + static_cast<float>(radius) - 0.5F, 0.5F);
    simd::correlate(impulses_.data(), taps_, row(spread_row), size_);
    add_column(spread_row, row(gain_row));

    const auto add_difference = [&](Row index, float Blur::*parameter, float step) {
        Blur changed = model.blur;
        changed.*parameter += step;
        std::vector<float> taps = changed.taps(radius);
        for (std::size_t i = 0; i < taps.size(); ++i)
            taps[i] = (taps[i] - taps_[i]) / step;
        simd::correlate(sharp_bars_.data(), taps, row(index), size_);
        add_column(index, row(gain_row));
    };
    add_difference(sigma_row, &Blur::sigma, -0.03F * model.blur.sigma);
    add_difference(box_row, &Blur::box, model.blur.box < 0.5F ? 0.1F : -0.1F);
    add_difference(halo_row, &Blur::halo, 0.1F);

    std::ranges::copy(signal.bend, row(tone_row));
    add_column(tone_row, row(weight_row));
}

// The noisier the signal, the more the priors count.
void Linearization::add_priors(const Model& model) {
    const auto weight = [&](float deviation) { return noise_ / square(deviation); };
    const int white = model.warp.size();
    const int depth = white + model.white.size();
    const std::vector<float> warp = model.unexpected_warp();
    equations_.add_smoothness(0, warp, 3, weight(warp_kink_modules * samples_per_module));
    equations_.add_smoothness(0, warp, 2, weight(warp_bend_modules * samples_per_module));
    equations_.add_smoothness(white, points_of(model.white), 2, weight(white_bend * mean_of(model.white)));
    equations_.add_smoothness(depth, points_of(model.depth), 1, weight(depth_slope * mean_of(model.depth)));
    int unknown = depth + model.depth.size();
    const auto expect = [&](float change, float deviation) {
        equations_.add_condition(unknown++, std::array{1.0F}, change, weight(deviation));
    };
    expect(-model.spread, usual_spread_modules * samples_per_module);
    expect(0, sigma_step_share * model.blur.sigma);
    expect(0, box_step);
    expect(-model.blur.halo, usual_halo);
    expect(-model.tone, usual_tone);
}

void Linearization::improve(Model& model) const {
    const std::vector<float> step = equations_.solve();
    if (!std::isfinite(std::reduce(step.begin(), step.end())))
        return;
    const float* next = step.data();
    const auto move = [&](float& value, float low, float high) {
        value = std::clamp(value + *next++, low, high);
    };
    for (float& point : std::span(model.warp.points).first(model.warp.size()))
        move(point, point - max_warp_step_modules * samples_per_module,
             point + max_warp_step_modules * samples_per_module);
    for (float& point : std::span(model.white.points).first(model.white.size()))
        move(point, point / 2, point * 2);
    for (float& point : std::span(model.depth.points).first(model.depth.size()))
        move(point, std::max(point / 2, min_depth), 2);
    move(model.spread, -max_spread_modules * samples_per_module, max_spread_modules * samples_per_module);
    move(model.blur.sigma, std::max(min_sigma_samples, model.blur.sigma * 0.6F),
         max_sigma_modules * samples_per_module);
    move(model.blur.box, 0, 0.92F);
    move(model.blur.halo, -1, 0.6F);
    move(model.tone, -1, 1);
}

void Linearization::try_change(std::span<const float> added, int first, Change& change) {
    const simd::Stretch effect{row(scratch_row), std::clamp(first, begin_, end_),
                               std::clamp(first + static_cast<int>(added.size()), begin_, end_)};
    for (int i = effect.begin; i < effect.end; ++i)
        row(scratch_row)[i] = row(gain_row)[i] * added[i - first];
    change.first = effect.begin;
    change.effect.assign(effect.values + effect.begin, effect.values + effect.end);
    std::array<float, 2> direct{};
    simd::dot_each(effect, std::array<simd::Stretch, 2>{effect, {row(residual_row), begin_, end_}},
                   direct.data());
    std::vector<float>& absorbed = change.absorbed;
    absorbed.resize(columns_.size());
    simd::dot_each(effect, columns_, absorbed.data());
    equations_.whiten(absorbed);
    change.squares =
        direct[0] - std::transform_reduce(absorbed.begin(), absorbed.end(), absorbed.begin(), 0.0F);
    change.along_residual = direct[1] - std::transform_reduce(absorbed.begin(), absorbed.end(),
                                                              equations_.gradient().begin(), 0.0F);
}

float Change::along(const Change& other) const {
    const int from = std::max(first, other.first);
    const int count = std::max(std::min(end(), other.end()) - from, 0);
    const float direct =
        count == 0
            ? 0
            : std::transform_reduce(effect.begin() + (from - first), effect.begin() + (from - first + count),
                                    other.effect.begin() + (from - other.first), 0.0F);
    return direct - std::transform_reduce(absorbed.begin(), absorbed.end(), other.absorbed.begin(), 0.0F);
}

} // namespace guardbar::fit
