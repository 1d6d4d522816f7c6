#include "reader/matrix/data_matrix/outline.hpp"

namespace guardbar::data_matrix {
namespace {

using matrix::Ink;
using matrix::Side;

// In the pixels of the level: from an edge to where its ink or its paper shows fully.
constexpr float edge_reach = 0.7F;
// The sine of the sharpest corner that perspective makes.
constexpr float min_corner_sine = 0.55F;

/// A side of alternating modules. It starts, or ends, at `fixed`, and is about parallel to the solid one
/// opposite.
std::optional<Side> far_side(const Ink& ink, Point fixed, bool ends_there, const Side& opposite, float depth,
                             float pixel) {
    // Perspective makes one side shorter than the opposite one by up to this share, so only so much of it is
    // sure.
    constexpr float max_taper = 0.3F;
    constexpr float sure_share = 0.85F;
    constexpr float max_turn = 0.35F;
    constexpr float max_samples = 24;
    constexpr float max_tries = 40;
    // Modules outside count against a line by this much more than those inside count for it.
    constexpr float weight_of_quiet_zone = 1.7F;
    const int samples =
        static_cast<int>(std::clamp(opposite.size() / (1.5F * pixel), max_samples / 2, max_samples));
    const Point along = (opposite.from - opposite.to) * (ends_there ? -sure_share : sure_share);
    const Point across = opposite.inwards();
    const float most = std::min(max_taper * depth, max_turn * opposite.size());
    const float step = std::max(pixel, most / max_tries);
    // A bottle bows opposite sides alike if it is seen from above, and apart if it is seen from the front.
    const int bows = std::abs(opposite.bow) > pixel ? 1 : 0;
    float best = std::numeric_limits<float>::lowest();
    Side found;
    for (int bow = -bows; bow <= bows; ++bow)
        for (int steps = static_cast<int>(most / step), i = -steps; i <= steps; ++i) {
            const Point free = fixed + along + across * (step * static_cast<float>(i));
            const Side side{ends_there ? free : fixed, ends_there ? fixed : free,
                            static_cast<float>(bow) * opposite.bow * sure_share * sure_share};
            const float reach = std::max(edge_reach * pixel, step / 2);
            const float score = ink_along(ink, side, reach, samples) -
                                weight_of_quiet_zone * ink_along(ink, side, -reach, samples);
            if (score > best)
                std::tie(best, found) = std::pair(score, side);
        }
    // Half of its modules are dark, and its quiet zone is as light as that of the solid side. Both are in
    // shares of the rise across that one.
    constexpr float min_rise = 0.15F;
    constexpr float max_outside = 0.3F;
    constexpr int samples_of_solid = 8;
    const float paper = ink_along(ink, opposite, -edge_reach * pixel, samples_of_solid);
    const float contrast = ink_along(ink, opposite, edge_reach * pixel, samples_of_solid) - paper;
    const float outside = ink_along(ink, found, -edge_reach * pixel, samples);
    const float rise = ink_along(ink, found, edge_reach * pixel, samples) - outside;
    return rise > min_rise * contrast &&
                   (outside - paper < max_outside * contrast || rise > 2 * min_rise * contrast)
               ? std::optional(found)
               : std::nullopt;
}

/// Between other points on it or on its continuation.
Side with_ends(const Side& side, Point from, Point to) {
    const float stretch = length(to - from) / side.size();
    return {from, to, side.bow * stretch * stretch};
}

/// With its sides meeting in the corners, if those are possible.
std::optional<Outline> closed(const Outline& open) {
    const std::array sides = {open.bottom, open.left, open.top, open.right};
    Corners ends;
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const Side& next = sides[(i + 1) % sides.size()];
        if (!(cross(sides[i].heading_at(1), next.heading_at(0)) > min_corner_sine))
            return std::nullopt;
        ends[i] = corner_between(sides[i], next);
    }
    const Outline outline{with_ends(open.bottom, ends[3], ends[0]), with_ends(open.left, ends[0], ends[1]),
                          with_ends(open.top, ends[1], ends[2]), with_ends(open.right, ends[2], ends[3])};
    constexpr float max_ratio = 1.8F;
    const auto are_alike = [](const Side& one, const Side& other) {
        return one.size() < max_ratio * other.size() && other.size() < max_ratio * one.size();
    };
    return are_alike(outline.top, outline.bottom) && are_alike(outline.left, outline.right)
               ? std::optional(outline)
               : std::nullopt;
}

} // namespace

float changes_within(const Ink& ink, const Side& bottom, const Side& left) {
    constexpr int samples_of_side = 6;
    constexpr float min_contrast = 8;
    // A change of colour swings by this share of the contrast at the solid sides.
    constexpr float min_swing_share = 0.3F;
    constexpr float max_samples = 48;
    constexpr std::array lines = {0.3F, 0.5F, 0.7F};
    if (!(cross(bottom.heading_at(1), left.heading_at(0)) > min_corner_sine))
        return 0;
    const auto contrast_at = [&](const Side& side) {
        return ink_along(ink, side, edge_reach * ink.pixel(), samples_of_side) -
               ink_along(ink, side, -edge_reach * ink.pixel(), samples_of_side);
    };
    const auto [weaker, stronger] = std::minmax({contrast_at(bottom), contrast_at(left)});
    if (weaker < std::max(min_contrast, min_swing_share * stronger))
        return 0;
    const float swing = min_swing_share * weaker;
    const auto changes_from = [&](const Side& side, Point way) {
        const float samples = std::min(length(way) / ink.pixel(), max_samples);
        int changes = 0;
        for (const float line : lines) {
            const Point step = way * (1 / samples);
            const simd::ArcValues seen =
                ink.along({side.at(line) + step * 0.5F, step}, static_cast<int>(samples));
            // It is the most ink since the last change, or the least with its sign turned.
            float sign = 1;
            float extreme = 0;
            for (int i = 0; i < static_cast<int>(samples); ++i) {
                const float own = sign * seen[i];
                extreme = std::max(extreme, own);
                if (own < extreme - swing) {
                    std::tie(sign, extreme) = std::pair(-sign, -own);
                    ++changes;
                }
            }
        }
        return static_cast<float>(changes) / lines.size();
    };
    return std::min(changes_from(bottom, left.to - left.from), changes_from(left, bottom.from - bottom.to));
}

float least_ink_along(const Ink& ink, const Side& side) {
    constexpr int samples = 23;
    float least = std::numeric_limits<float>::max();
    for (int i = 0; i < samples; ++i)
        least = std::min(least, ink.at(side.at((static_cast<float>(i) + 0.5F) / samples) +
                                       side.inwards() * (ink.pixel() / 2)));
    return least;
}

std::optional<Outline> outline_from(const Ink& seen, const Side& bottom, const Side& left) {
    constexpr int samples_of_paper = 8;
    const float pixel = seen.pixel();
    // A border that is lighter than the paper would pass for an edge.
    const Ink ink = seen.surrounded_by(std::max(ink_along(seen, bottom, -pixel, samples_of_paper),
                                                ink_along(seen, left, -pixel, samples_of_paper)));
    const std::optional<Side> top = far_side(ink, left.to, false, bottom, left.size(), pixel);
    const std::optional<Side> right =
        top ? far_side(ink, bottom.from, true, left, bottom.size(), pixel) : std::nullopt;
    std::optional<Outline> outline = top && right ? closed({bottom, left, *top, *right}) : std::nullopt;
    if (!outline)
        return std::nullopt;
    for (Side* side : {&outline->bottom, &outline->left, &outline->top, &outline->right})
        *side = sharpest_near(ink, *side, edge_reach * pixel);
    return closed(*outline);
}

} // namespace guardbar::data_matrix
