#include "reader/linear/fit/blur.hpp"

#include "reader/simd/dense.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

constexpr float halo_reach_sigmas = 3.5F;
// Keeps the two parts wide enough to be sampled, as shares of the variance.
constexpr float min_box_share = 0.02F;
constexpr float max_box_share = 0.96F;

// The Gaussian's upper tail, to 0.0003 (Abramowitz and Stegun 26.2.18).
float upper_tail(float x) {
    const float a = std::abs(x);
    const float base = 1 + a * (0.196854F + a * (0.115194F + a * (0.000344F + a * 0.019527F)));
    const float tail = 0.5F / (base * base * base * base);
    return 0.5F - std::copysign(0.5F - tail, x);
}

} // namespace

int Blur::radius() const {
    return static_cast<int>(halo_reach_sigmas * sigma) + 2;
}

std::vector<float> Blur::taps(int radius) const {
    const float share = std::clamp(std::sqrt(box), min_box_share, max_box_share);
    const float half_box = sigma * std::sqrt(3 * share);
    const float sharpness = 1 / (sigma * std::sqrt(1 - share));
    const float reach = halo_reach_sigmas * sigma + 1.5F;
    std::vector<float> weights(2 * radius + 1);
    const int size = static_cast<int>(weights.size());
    for (int i = 0; i < size; ++i) {
        const auto x = static_cast<float>(i - radius);
        weights[i] = upper_tail((x - half_box) * sharpness) - upper_tail((x + half_box) * sharpness);
    }
    const float core = (1 - halo) / std::reduce(weights.begin(), weights.end());
    const auto whole = static_cast<float>(std::min(static_cast<int>(reach), radius));
    const float wide = halo / (reach * (2 * whole + 1) - whole * (whole + 1));
    for (int i = 0; i < size; ++i)
        weights[i] =
            core * weights[i] + wide * std::max(reach - std::abs(static_cast<float>(i - radius)), 0.0F);
    return weights;
}

// Twice the second integral of the blur's autocorrelation, from far away inwards.
std::vector<float> edge_coupling(std::span<const float> taps) {
    const int size = static_cast<int>(taps.size());
    std::vector<float> padded(2 * size + simd::dense_padding);
    std::copy(taps.begin(), taps.end(), padded.begin());
    std::vector<float> coupling(size + 1 + simd::dense_padding);
    simd::correlate(padded.data(), taps, coupling.data(), size);
    coupling.resize(size + 1);
    float beyond = 0;
    float integral = 0;
    for (int distance = size; distance >= 0; --distance) {
        const float correlation = coupling[distance];
        integral += beyond;
        beyond += correlation;
        // A sample is itself a box, which adds a sixth to the variance of the autocorrelation.
        coupling[distance] = 2 * (integral + correlation / 12);
    }
    return coupling;
}

} // namespace guardbar::fit
