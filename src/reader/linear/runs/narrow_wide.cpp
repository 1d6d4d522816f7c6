#include "reader/linear/runs/narrow_wide.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <utility>

namespace guardbar::symbology {
namespace {

// The standards allow wide runs of 2 to 3 narrow ones; blur moves the measured ratio either way.
constexpr float min_wide_ratio = 1.45F;
constexpr float max_wide_ratio = 4.5F;
// As a share of the narrow size. Beyond it, narrow bars or spaces vanish.
constexpr float max_spread_share = 0.75F;
// How far each character pulls the sizes: enough to keep up with perspective.
constexpr float size_gain = 0.6F;

} // namespace

float NarrowWide::misfit(const float* widths, std::string_view pattern) const {
    // No other size lies beyond the wide one or below the narrow one, so errors that way count for less.
    constexpr float outward_weight = 0.5F;
    float worst = 0;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const float measured = wideness(widths[i], i % 2 == 0);
        const float inward = pattern[i] == '2' ? 1 - measured : measured;
        worst = std::max({worst, inward, -inward * outward_weight});
    }
    return 2 * worst;
}

bool NarrowWide::follow(const NarrowWide& next, float max_step) {
    if (!similar_scale(2 * narrow + wide, 2 * next.narrow + next.wide, max_step))
        return false;
    narrow += size_gain * (next.narrow - narrow);
    wide += size_gain * (next.wide - wide);
    spread += size_gain * (next.spread - spread);
    return true;
}

std::optional<NarrowWide> fit_narrow_wide(const float* widths, std::string_view pattern) {
    // Least squares for: width = the narrow size of its colour + excess if it is wide.
    struct Colour {
        float runs = 0, wide_runs = 0, width = 0, wide_width = 0;
    };
    std::array<Colour, 2> colours{};
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        Colour& colour = colours[i % 2];
        const float is_wide = pattern[i] == '2' ? 1 : 0;
        colour.runs += 1;
        colour.wide_runs += is_wide;
        colour.width += widths[i];
        colour.wide_width += is_wide * widths[i];
    }
    float covariance = 0;
    float variance = 0;
    for (const Colour& colour : colours) {
        covariance += colour.wide_width - colour.wide_runs * colour.width / colour.runs;
        variance += colour.wide_runs - colour.wide_runs * colour.wide_runs / colour.runs;
    }
    const float excess = covariance / variance;
    const float bar = (colours[0].width - excess * colours[0].wide_runs) / colours[0].runs;
    const float space = (colours[1].width - excess * colours[1].wide_runs) / colours[1].runs;
    const NarrowWide sizes{
        .narrow = (bar + space) / 2, .wide = (bar + space) / 2 + excess, .spread = (bar - space) / 2};
    if (sizes.wide > min_wide_ratio * sizes.narrow && sizes.wide < max_wide_ratio * sizes.narrow &&
        std::abs(sizes.spread) < max_spread_share * sizes.narrow)
        return sizes;
    return std::nullopt;
}

Match nearest_pattern(const float* wideness, std::span<const std::string_view> patterns) {
    struct Ranked {
        float score = std::numeric_limits<float>::lowest();
        int index = 0;
    } best, second;
    for (int index = 0; index < std::ssize(patterns); ++index) {
        Ranked next{0, index}; // The score ranks patterns as their squared distance would.
        for (std::size_t i = 0; i < patterns[index].size(); ++i)
            next.score += patterns[index][i] == '2' ? wideness[i] - 0.5F : 0;
        if (next.score > best.score)
            second = std::exchange(best, next);
        else if (next.score > second.score)
            second = next;
    }
    float exact_lead = 0;
    for (std::size_t i = 0; i < patterns[0].size(); ++i)
        exact_lead += patterns[best.index][i] != patterns[second.index][i] ? 0.5F : 0;
    return {best.index, std::max(0.F, 1 - (best.score - second.score) / exact_lead)};
}

} // namespace guardbar::symbology
