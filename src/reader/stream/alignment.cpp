#include "reader/stream/alignment.hpp"

#include "reader/linear/fit/normal_equations.hpp"
#include "reader/simd/dense.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace guardbar::stream {
namespace {

constexpr int aligned_parts = 6;
// How far a part may lie from where the whole suggests, as a share of the compared length.
constexpr float max_part_shift = 0.02F;
// The correlation of two views of the same bars. That of two different symbols is about 0.4.
constexpr float min_alike = 0.7F;
// Light changes over more than this share of the compared length, and bars over less.
constexpr int light_window_divisor = 8;

// Detail finer than about a module is mostly noise.
constexpr int noise_reach_samples = 2;

// Without the light and the noise, and padded for the vector kernels.
std::vector<float> detail_of(std::span<const float> grey, int window) {
    const int size = static_cast<int>(grey.size());
    std::vector<float> sums(size + 1);
    std::partial_sum(grey.begin(), grey.end(), sums.begin() + 1);
    const auto mean_around = [&](int i, int reach) {
        const int from = std::max(i - reach, 0);
        const int to = std::min(i + reach + 1, size);
        return (sums[to] - sums[from]) / static_cast<float>(to - from);
    };
    std::vector<float> detail(size + simd::dense_padding);
    for (int i = 0; i < size; ++i) {
        detail[i] = mean_around(i, noise_reach_samples) - mean_around(i, window / 2);
    }
    return detail;
}

struct Peak {
    float shift;
    float sharpness; ///< Says how well the shift is known.
};

// The shift, between two limits, at which samples `first` to `last` of the reference match best.
Peak best_shift(const std::vector<float>& reference, int first, int last, const std::vector<float>& other,
                int least, int most) {
    least = std::max(least, -first);
    most = std::min(most, static_cast<int>(other.size()) - simd::dense_padding - last);
    const int count = most - least + 1;
    if (count < 3)
        return {0, 0};
    std::vector<float> products(count + simd::dense_padding);
    simd::correlate(&other[first + least], std::span(reference).subspan(first, last - first), products.data(),
                    count);
    const auto best = std::max_element(products.begin() + 1, products.begin() + count - 1);
    const float curvature = 2 * best[0] - best[-1] - best[1];
    const float between = curvature > 0 ? std::clamp((best[1] - best[-1]) / (2 * curvature), -1.0F, 1.0F) : 0;
    return {static_cast<float>(least + best - products.begin()) + between, std::max(curvature, 0.0F)};
}

// Improves the alignment by the shifts that are left in each part.
void follow_parts(const std::vector<float>& reference, int first, int last, const std::vector<float>& aligned,
                  Alignment& alignment) {
    const auto half = static_cast<float>(last - first) / 2;
    const int reach = static_cast<int>(2 * half * max_part_shift) + 1;
    fit::NormalEquations equations;
    equations.reset(3);
    float total = 1;
    for (int part = 0; part < aligned_parts; ++part) {
        const int from = first + (last - first) * part / aligned_parts;
        const int to = first + (last - first) * (part + 1) / aligned_parts;
        const Peak peak = best_shift(reference, from, to, aligned, -reach, reach);
        const float away = (static_cast<float>(from + to) / 2 - alignment.middle) / half;
        equations.add_condition(0, std::array{1.0F, away, away * away}, peak.shift, peak.sharpness);
        total += peak.sharpness;
    }
    // Keeps the parabola tame where parts show nothing.
    constexpr float restraint = 0.005F;
    for (int unknown = 0; unknown < 3; ++unknown)
        equations.add_condition(unknown, std::array{1.0F}, 0, restraint * total);
    equations.factor();
    const std::vector<float> step = equations.solve();
    alignment.shift += step[0];
    alignment.stretch += step[1] / half;
    alignment.bend += step[2] / (half * half);
}

float correlation(const std::vector<float>& one, const std::vector<float>& other, int first, int last) {
    const auto product = [&](const std::vector<float>& a, const std::vector<float>& b) {
        return std::transform_reduce(a.begin() + first, a.begin() + last, b.begin() + first, 0.0F);
    };
    return product(one, other) / (std::sqrt(product(one, one) * product(other, other)) + 1);
}

} // namespace

std::optional<Alignment> align(std::span<const float> reference, int first, int last,
                               std::span<const float> profile) {
    const int window = (last - first) / light_window_divisor;
    const std::vector<float> wanted = detail_of(reference, window);
    const std::vector<float> offered = detail_of(profile, window);
    const int size = static_cast<int>(profile.size());
    Alignment alignment{.middle = static_cast<float>(first + last) / 2,
                        .shift = best_shift(wanted, first, last, offered, -size, size).shift};
    for (int round = 0; round < 3; ++round)
        follow_parts(wanted, first, last, resample(offered, alignment), alignment);

    if (!(correlation(wanted, resample(offered, alignment), first, last) >= min_alike))
        return std::nullopt;
    return alignment;
}

std::vector<float> resample(std::span<const float> profile, const Alignment& alignment) {
    std::vector<float> samples(profile.size());
    const float last = static_cast<float>(profile.size()) - 1.001F;
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const float position = std::min(last, std::max(0.0F, alignment(static_cast<float>(i))));
        const auto left = static_cast<std::size_t>(position);
        samples[i] =
            profile[left] + (position - static_cast<float>(left)) * (profile[left + 1] - profile[left]);
    }
    return samples;
}

} // namespace guardbar::stream
