#include "reader/matrix/data_matrix/timing.hpp"

#include <numbers>

namespace guardbar::data_matrix {

// The modules are a tone, whose phase counts them. It is sampled four times a period.
Timing::Timing(const matrix::Ink& ink, const matrix::Side& side, int modules, float inset) {
    // In samples: the phase is taken to be steady within this reach.
    constexpr int reach = 8;
    constexpr float least_energy = 0.5F;
    const int samples = 2 * modules + 1;
    const float step = 1 / static_cast<float>(samples - 1);
    std::vector<float> seen(samples);
    for (int first = 0; first < samples; first += simd::max_arc_points) {
        const int count = std::min(samples - first, simd::max_arc_points);
        std::copy_n(ink.along(arc_beside(side, inset, static_cast<float>(first) * step, step), count).begin(),
                    count, &seen[first]);
    }
    // Differences leave out the light, and most of what blur brings in from the next row.
    constexpr std::array<Point, 4> turns = {{{0, 1}, {1, 0}, {0, -1}, {-1, 0}}};
    std::vector<Point> tone(samples);
    float energy = 0;
    for (int i = 2; i < samples - 2; ++i) {
        const float own = seen[i] - (seen[i - 2] + seen[i + 2]) / 2;
        tone[i] = turns[i % 4] * own;
        energy += own * own + least_energy;
    }
    for (int i = 0; i < samples; i += 2) {
        Point sum;
        float weights = 0;
        for (int j = std::max(i - reach + 1, 2); j < std::min(i + reach, samples - 2); ++j) {
            const auto weight = static_cast<float>(reach - std::abs(j - i));
            sum = sum + tone[j] * weight;
            weights += weight;
        }
        tones_.push_back(sum);
        clarity_ += dot(sum, sum) / (weights * weights);
    }
    clarity_ *= 2 * static_cast<float>(samples - 4) / (energy * static_cast<float>(tones_.size()));
}

std::vector<float> Timing::places() const {
    constexpr float pi = std::numbers::pi_v<float>;
    std::vector<float> places;
    float phase = 0;
    for (const Point tone : tones_) {
        phase += std::remainder(std::atan2(tone.y, tone.x) - phase, 2 * pi);
        places.push_back(static_cast<float>(places.size()) + phase / pi);
    }
    return places;
}

float Timing::count() const {
    const std::vector<float> all = places();
    return all.back() - all.front();
}

float Timing::share_at(float modules) const {
    const std::vector<float> all = places();
    const auto after =
        std::find_if(all.begin() + 1, all.end() - 1, [&](float place) { return place > modules; });
    constexpr float least_step = 0.3F;
    const float steps = static_cast<float>(after - all.begin()) -
                        (*after - modules) / std::max(*after - after[-1], least_step);
    return steps / static_cast<float>(all.size() - 1);
}

} // namespace guardbar::data_matrix
