#include "reader/matrix/side.hpp"

#include <numeric>
#include <utility>

namespace guardbar::matrix {

simd::Arc arc_beside(const Side& side, float inset, float first_share, float step_share) {
    const Point inwards = side.inwards();
    const Point chord = side.to - side.from;
    const float curve = 4 * side.bow;
    return {side.from + chord * first_share + inwards * (inset + curve * first_share * (1 - first_share)),
            (chord + inwards * (curve * (1 - 2 * first_share))) * step_share,
            inwards * (-curve * step_share * step_share)};
}

float ink_along(const Ink& ink, const Side& side, float inset, int samples) {
    const float step = 1 / static_cast<float>(samples);
    const simd::ArcValues values = ink.along(arc_beside(side, inset, step / 2, step), samples);
    return std::reduce(values.begin(), values.begin() + samples) * step;
}

Side sharpest_near(const Ink& ink, Side side, float reach) {
    constexpr int min_samples = 12;
    constexpr int max_samples = 48;
    constexpr int max_moves = 3;
    const int samples = std::clamp(static_cast<int>(side.size() / (2 * reach)), min_samples, max_samples);
    const auto rise_at = [&](const Side& own) {
        return ink_along(ink, own, reach, samples) - ink_along(ink, own, -reach, samples);
    };
    // How the start, the end and the bow change in each kind of move. Bending keeps the mean place.
    constexpr std::array<std::array<float, 3>, 3> kinds = {{{1, 1, 0}, {1, -1, 0}, {-1, -1, 1.5F}}};
    const Point inwards = side.inwards();
    float best = rise_at(side);
    for (const float step : {reach, reach / 2})
        for (const std::array<float, 3>& kind : kinds) {
            const auto moved = [&](float by) {
                return Side{side.from + inwards * (kind[0] * by), side.to + inwards * (kind[1] * by),
                            side.bow + kind[2] * by};
            };
            float before = rise_at(moved(-step));
            float after = rise_at(moved(step));
            for (int moves = 0; moves < max_moves && std::max(before, after) > best; ++moves) {
                const bool goes_on = after > before;
                side = moved(goes_on ? step : -step);
                (goes_on ? before : after) = std::exchange(best, std::max(before, after));
                (goes_on ? after : before) = rise_at(moved(goes_on ? step : -step));
            }
            // The top of a parabola through the three.
            if (best >= std::max(before, after) && 2 * best > before + after && step < reach) {
                side = moved(step * (after - before) / (2 * (2 * best - before - after)));
                best = rise_at(side);
            }
        }
    return side;
}

Point corner_between(const Side& first, const Side& second) {
    const Point along = first.heading_at(1);
    const Point next = second.heading_at(0);
    return first.to + along * (cross(second.from - first.to, next) / cross(along, next));
}

} // namespace guardbar::matrix
