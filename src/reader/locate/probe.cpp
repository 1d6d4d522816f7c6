#include "reader/locate/probe.hpp"

#include "reader/image/binarize.hpp"

#include <algorithm>
#include <numeric>

namespace guardbar::locate {
namespace {

// Finer sampling than this adds nothing, even to a symbol of 300 modules.
constexpr float enough_line_samples = 700;
constexpr float min_probe_swing_grey = 4;
// With so many edges no other height need be tried.
constexpr float plenty_of_edges = 20;
// A run is 1.5 to 2 modules on average. Blur hides edges, so fewer are taken for a short symbol's length.
constexpr float modules_per_edge = 1.8F;
constexpr float least_likely_modules = 80;
constexpr float compared_distance_modules = 2;
// In samples: the differences that leave out one-pixel grain.
constexpr std::size_t broad_difference_samples = 3;

float module_of(const Candidate& candidate, const Probe& seen) {
    return 2 * length(candidate.along) / seen.modules();
}

/// The correlation of two lines' differences between the sums of so many samples.
float likeness_of(const std::vector<float>& a, const std::vector<float>& b, std::size_t width) {
    float products = 0;
    float squares = 1;
    for (std::size_t i = 0; i + 2 * width <= a.size(); i += width) {
        float one = 0;
        float other = 0;
        for (std::size_t j = i; j < i + width; ++j) {
            one += a[j + width] - a[j];
            other += b[j + width] - b[j];
        }
        products += 2 * one * other;
        squares += one * one + other * other;
    }
    return products / squares;
}

/// From a candidate's middle to where its bars stop, in each direction, as multiples of `half`.
std::array<float, 2> reach_of_bars(const Pyramid& pyramid, const Candidate& row, Point half, float module) {
    // In modules: the longest symbol, and a space that is wider than any in one.
    constexpr float longest_symbol_modules = 900;
    constexpr float ending_space_modules = 7;
    const Point far = unit(half) * (longest_symbol_modules * module);
    Profile profile;
    sample_profile(pyramid, {row.centre - far, row.centre + far, unit(row.down), unit(row.down)},
                   {.level = level_for(pyramid, module, 1.5F)}, profile);
    if (profile.grey.empty())
        return {};
    Edges edges;
    binarize(profile.grey, edges, Swing::bold);
    const std::vector<float>& positions = edges.positions;
    const float middle = profile.position_of(row.centre);
    const float widest = ending_space_modules * module / length(profile.step);
    auto last = std::ranges::lower_bound(positions.begin() + 1, positions.end() - 1, middle);
    auto first = last - 1;
    while (first - 1 > positions.begin() && first[0] - first[-1] < widest)
        --first;
    while (last + 2 < positions.end() && last[1] - last[0] < widest)
        ++last;
    if (first == positions.begin() || last + 1 == positions.end())
        return {};
    const float samples = length(half) / length(profile.step);
    return {(middle - *first) / samples, (*last - middle) / samples};
}

/// The samples by which `lower` lies to the right of `upper`, between two of their samples.
float shift_between(std::span<const float> upper, std::span<const float> lower, int first, int end,
                    int most) {
    std::vector<float> distances;
    for (int shift = -most; shift <= most; ++shift)
        distances.push_back(std::transform_reduce(&upper[first], &upper[end], &lower[first + shift], 0.0F,
                                                  std::plus(),
                                                  [](float a, float b) { return (a - b) * (a - b); }));
    const auto least = std::min_element(distances.begin() + 1, distances.end() - 1);
    const float curvature = least[-1] + least[1] - 2 * least[0];
    return static_cast<float>(least - distances.begin() - most) +
           (curvature > 0 ? std::clamp((least[-1] - least[1]) / (2 * curvature), -1.0F, 1.0F) : 0);
}

} // namespace

float Probe::modules() const {
    return std::max(modules_per_edge * static_cast<float>(edges), least_likely_modules);
}

int line_level(const Pyramid& pyramid, const Candidate& candidate) {
    return std::max(candidate.level - 1,
                    level_for(pyramid, 2 * length(candidate.along), enough_line_samples));
}

Probe probe(const Pyramid& pyramid, const Candidate& candidate) {
    const Sampling sampling{.level = line_level(pyramid, candidate)};
    const std::size_t samples = (static_cast<std::size_t>(2 * length(candidate.along)) >> sampling.level) + 2;
    std::vector<float> grey(samples);
    std::vector<float> beside(samples);
    std::vector<int> turns;
    const auto look_at = [&](float v) {
        sample_evenly(pyramid, candidate.cut(v, 1), sampling, grey);
        find_turns(grey, min_probe_swing_grey, turns);
        Probe seen{std::max(static_cast<int>(turns.size()) - 1, 0)};
        const float away =
            std::min(compared_distance_modules * module_of(candidate, seen) / length(candidate.down), 0.6F);
        sample_evenly(pyramid, candidate.cut(v > 0 ? v - away : v + away, 1), sampling, beside);
        seen.likeness = likeness_of(grey, beside, 1);
        seen.broad_likeness = likeness_of(grey, beside, broad_difference_samples);
        return seen;
    };
    // A line in the gap between two rows has many edges too, but they are noise, which no other line shares.
    const auto shared_edges = [](const Probe& seen) {
        return static_cast<float>(seen.edges) * seen.broad_likeness;
    };
    Probe best = look_at(0);
    for (const float v : {0.45F, -0.45F}) {
        if (shared_edges(best) > plenty_of_edges)
            break;
        best = std::max(best, look_at(v),
                        [&](const Probe& a, const Probe& b) { return shared_edges(a) < shared_edges(b); });
    }
    return best;
}

std::optional<Candidate> lengthened(const Pyramid& pyramid, const Candidate& row, const Probe& seen) {
    constexpr float min_growth = 1.25F;
    const float module =
        2 * length(row.along) / (modules_per_edge * static_cast<float>(std::max(seen.edges, 1)));
    const Point across = perpendicular(unit(row.down));
    std::optional<Candidate> longest;
    // A short piece shows its own slant poorly, and most rows are square to their bars.
    for (const Point half : {across * dot(across, row.along), row.along}) {
        const auto [before, after] = reach_of_bars(pyramid, row, half, module);
        if (length(half) * (before + after) / 2 <=
            (longest ? length(longest->along) : min_growth * length(row.along)))
            continue;
        longest = row;
        longest->centre = row.centre + half * ((after - before) / 2);
        longest->along = half * ((before + after) / 2);
    }
    return longest;
}

Cut with_true_bars(const Pyramid& pyramid, const Candidate& candidate, const Probe& seen, float reach) {
    // Near enough that perspective only shifts the bars of a half, and does not stretch them.
    constexpr float max_distance_modules = 14;
    // As a slope: the most by which the locator misjudges the bars, or perspective turns them.
    constexpr float max_lean = 0.15F;
    constexpr int rows = 8;
    const Sampling sampling{.level = line_level(pyramid, candidate), .rows = rows};
    const int samples = static_cast<int>(2 * length(candidate.along)) >> sampling.level;
    const float v =
        std::min(max_distance_modules * 2 * length(candidate.along) /
                     std::min(seen.modules(), 2 * least_likely_modules) / (2 * length(candidate.down)),
                 0.6F);
    const Point step = candidate.along * (2 / static_cast<float>(std::max(samples, 1)));
    const int most = static_cast<int>(max_lean * 2 * v * length(candidate.down) / length(step)) + 2;
    Cut cut = candidate.cut(0, reach);
    if (samples < 8 * most)
        return cut;
    std::vector<float> upper(samples);
    std::vector<float> lower(samples);
    sample_evenly(pyramid, candidate.cut(-v, 1), sampling, upper);
    sample_evenly(pyramid, candidate.cut(v, 1), sampling, lower);
    const float left = shift_between(upper, lower, most, samples / 2, most);
    const float right = shift_between(upper, lower, samples / 2, samples - most - 1, most);
    // Those are the shifts halfway out from the middle.
    const auto bars_at = [&](float u) {
        return unit(candidate.down * (2 * v) + step * ((left + right) / 2 + (right - left) * u));
    };
    cut.bars_at_from = bars_at(-reach);
    cut.bars_at_to = bars_at(reach);
    return cut;
}

} // namespace guardbar::locate
