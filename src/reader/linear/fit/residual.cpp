// The half of Linearization that compares a model with its signal.
#include "reader/linear/fit/linearization.hpp"

#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

// Labels are trimmed, so only this much of each quiet zone is trusted, plus one sigma of the blur.
constexpr float trusted_quiet_modules = 2;
// Printing and optics are never known better than this standard deviation, as a share of the contrast.
constexpr float min_noise = 0.012F;
// Smooths over about a module: finer detail cannot change a character.
constexpr std::array<float, 5> disturbance_taps = {0.2294F, 0.4588F, 0.6882F, 0.4588F, 0.2294F};

} // namespace

void Linearization::measure(const Signal& signal, const Model& model) {
    size_ = signal.size();
    stride_ = size_ + 2 * simd::dense_padding;
    rows_.resize(static_cast<std::size_t>(row_count) * stride_);
    draw_bars(model);
    weigh_samples(signal, model);
    measure_residual(signal, model);
}

void Linearization::draw_bars(const Model& model) {
    const int radius = model.blur.radius();
    taps_ = model.blur.taps(radius);
    edges_ = model.edges();
    sharp_bars_.assign(stride_ + 2 * radius, 0);
    const auto drawn = std::span(sharp_bars_).first(size_ + 2 * radius);
    for (std::size_t i = 0; i < edges_.size(); ++i)
        add_impulse(drawn, edges_[i] + static_cast<float>(radius), i % 2 == 0 ? 1 : -1);
    std::partial_sum(drawn.begin(), drawn.end(), drawn.begin());
    simd::correlate(sharp_bars_.data(), taps_, row(bars_row), size_);
}

void Linearization::weigh_samples(const Signal& signal, const Model& model) {
    const auto reach = [&](float end, float outwards) {
        return model.warp(end) +
               outwards * (trusted_quiet_modules * std::abs(model.warp(end) - model.warp(end - outwards)) +
                           model.blur.sigma);
    };
    // The disturbance filter and the slope of the bars look two samples to each side.
    const auto size = static_cast<float>(size_);
    begin_ = static_cast<int>(std::clamp(std::max(reach(0, -1), signal.first_seen), 2.0F, size / 2 - 1));
    end_ = static_cast<int>(
        std::clamp(std::min(reach(model.layout.modules, 1), signal.last_seen), size / 2 + 1, size - 2));
    float* white = row(white_row);
    float* depth = row(depth_row);
    float* weight = row(weight_row);
    float* gain = row(gain_row);
    model.white.sample(white, size_);
    model.depth.sample(depth, size_);
    const float scale = static_cast<float>(end_ - begin_) / std::reduce(depth + begin_, depth + end_);
    std::fill_n(weight, size_, 0);
    std::fill_n(gain, size_, 0);
    for (int i = begin_, end = end_; i < end; ++i) {
        weight[i] = scale / white[i];
        gain[i] = scale * depth[i];
    }
}

void Linearization::measure_residual(const Signal& signal, const Model& model) {
    const float* bars = row(bars_row);
    const float* white = row(white_row);
    const float* weight = row(weight_row);
    const float* gain = row(gain_row);
    float* residual = row(residual_row);
    const float tone = model.tone;
    for (int i = 0, size = size_; i < size; ++i)
        residual[i] = weight[i] * (signal.light[i] + tone * signal.bend[i] - white[i]) + gain[i] * bars[i];
    float* disturbance = row(disturbance_row);
    simd::correlate(residual + begin_ - 2, disturbance_taps, disturbance + begin_, end_ - begin_);
    noise_ = noise_between(0, static_cast<float>(size_));
    const simd::Stretch all{residual, begin_, end_};
    simd::dot_each(all, {&all, 1}, &squares_);

    const int first = std::clamp(static_cast<int>(edges_.front()), begin_, size_ / 2 - 1);
    const int last = std::clamp(static_cast<int>(edges_.back()), size_ / 2 + 1, end_);
    const simd::Stretch inside{bars, first, last};
    float squares = 0;
    simd::dot_each(inside, {&inside, 1}, &squares);
    const auto count = static_cast<float>(last - first);
    const float mean = std::reduce(bars + first, bars + last) / count;
    // The filter's gain at low frequencies.
    constexpr float smoothing_gain = 4.26F;
    misfit_ = std::sqrt(noise_ / smoothing_gain / std::max(squares / count - mean * mean, 1e-6F));
}

float Linearization::noise_between(float from, float to) const {
    const int first = std::clamp(static_cast<int>(from), begin_, end_ - 1);
    const simd::Stretch part{row(disturbance_row), first, std::clamp(static_cast<int>(to), first + 1, end_)};
    float squares = 0;
    simd::dot_each(part, {&part, 1}, &squares);
    return squares / static_cast<float>(part.end - first) + min_noise * min_noise;
}

} // namespace guardbar::fit
