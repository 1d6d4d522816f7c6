#include "reader/matrix/side_search.hpp"

#include "reader/matrix/contours.hpp"

#include <algorithm>

namespace guardbar::matrix {
namespace {

// In the pixels of a level: 8 modules of one pixel, less what the corners take.
constexpr float min_side_px = 7;
// A turn is measured between chords of so many steps. Dots and blur make a straight edge wobble by less than
// this cosine, of 43 degrees.
constexpr int chord_steps = 5;
constexpr float max_corner_cosine = 0.73F;
// The steps next to a corner are rounded.
constexpr int rounded_steps = 2;
// A side strays from a parabola by at most these pixels and this share of its length, as a root mean square.
constexpr float max_stray_px = 0.6F;
constexpr float max_stray_share = 0.008F;
// As a share of its length; this is a side of 120 degrees of a bottle that is seen from 45 degrees above.
constexpr float max_bow_share = 0.2F;

/// Of the turn at the middle one of three points, with the cosine's sign.
float squared_cosine_at(Point first, Point middle, Point last) {
    const Point before = middle - first;
    const Point after = last - middle;
    const float product = dot(before, after);
    return product * std::abs(product) / (dot(before, before) * dot(after, after) + 1e-3F);
}

/// A contour whose indices wrap round.
class Loop {
public:
    explicit Loop(std::span<const Point> points) : points_(points) {}

    int size() const { return static_cast<int>(points_.size()); }
    Point operator[](int i) const {
        return points_[i < 0 ? i + size() : i < size() ? i : (i - size()) % size()];
    }

    /// The sharpest point of each turn.
    void find_corners(std::vector<int>& corners, std::vector<float>& cosines) const {
        corners.clear();
        cosines.resize(points_.size());
        const Point* points = points_.data();
        float* __restrict cosine = cosines.data();
        for (int i = chord_steps, end = size() - chord_steps; i < end; ++i)
            cosine[i] = squared_cosine_at(points[i - chord_steps], points[i], points[i + chord_steps]);
        for (int near = -chord_steps; near < chord_steps; ++near)
            cosine[(near + size()) % size()] =
                squared_cosine_at((*this)[near - chord_steps], (*this)[near], (*this)[near + chord_steps]);
        float sharpest = 1;
        int last_turning = -chord_steps;
        for (int i = 0; i < size(); ++i) {
            const float squared_cosine = cosine[i];
            if (squared_cosine > max_corner_cosine * max_corner_cosine)
                continue;
            if (i - last_turning > 1 || i - corners.back() > chord_steps) {
                corners.push_back(i);
                sharpest = 1;
            }
            if (squared_cosine < sharpest)
                std::tie(sharpest, corners.back()) = std::pair(squared_cosine, i);
            last_turning = i;
        }
    }

    /// By least squares, if the points between two corners lie on one.
    std::optional<Side> side_between(int first, int last) const {
        const Point chord = (*this)[last] - (*this)[first];
        const int count = last - first - 2 * rounded_steps + 1;
        if (dot(chord, chord) < (min_side_px - 1) * (min_side_px - 1) || count < 3)
            return std::nullopt;
        const Point middle = (*this)[first] + chord * 0.5F;
        const Point along = unit(chord);
        const float half = length(chord) / 2;
        // Sums of powers of the place along the chord, from -1 to 1, and of the offset across it times those.
        std::array<float, 5> powers{};
        std::array<float, 3> offsets{};
        float squares = 0;
        for (int i = first + rounded_steps; i <= last - rounded_steps; ++i) {
            const float x = dot((*this)[i] - middle, along) / half;
            const float y = cross(along, (*this)[i] - middle);
            powers = {powers[0] + 1, powers[1] + x, powers[2] + x * x, powers[3] + x * x * x,
                      powers[4] + x * x * x * x};
            offsets = {offsets[0] + y, offsets[1] + x * y, offsets[2] + x * x * y};
            squares += y * y;
        }
        // The points lie about evenly, so odd and even powers are fitted apart. A short side is held
        // straight.
        constexpr float stiffness = 1.5F;
        const float mean_square = powers[2] / powers[0];
        const float slope = offsets[1] / powers[2];
        const float excess = offsets[2] - mean_square * offsets[0];
        const float curve = excess / (powers[4] - mean_square * powers[2] + stiffness);
        const float mean = offsets[0] / powers[0];
        const float stray = std::sqrt(
            std::max(squares - mean * offsets[0] - slope * offsets[1] - curve * excess, 0.0F) / powers[0]);
        if (!(stray < max_stray_px + max_stray_share * 2 * half &&
              std::abs(curve) < max_bow_share * 2 * half))
            return std::nullopt;
        // It reaches as far as the contour does, round its corners.
        const auto end_near = [&](int corner, float sign) {
            float reach = half;
            for (int i = corner - rounded_steps; i <= corner + rounded_steps; ++i)
                reach = std::max(reach, sign * dot((*this)[i] - middle, along));
            return middle + along * (sign * reach) +
                   perpendicular(along) * (mean + curve * (1 - mean_square) + slope * sign);
        };
        const Side side{end_near(first, -1), end_near(last, 1), -curve};
        return side.size() >= min_side_px ? std::optional(side) : std::nullopt;
    }

private:
    std::span<const Point> points_;
};

/// The grey levels by which ink must stand out. Halving takes the noise away.
int contour_margin_at(int level) {
    return level == 0 ? 5 : 3;
}

} // namespace

std::array<Side, 4> border_of(const Pyramid& pyramid) {
    const Point far{static_cast<float>(pyramid.plane(0).width), static_cast<float>(pyramid.plane(0).height)};
    return {{{{0, 0}, {far.x, 0}}, {{far.x, 0}, far}, {far, {0, far.y}}, {{0, far.y}, {0, 0}}}};
}

std::vector<FoundSide> find_sides(const Pyramid& pyramid, int level) {
    // Blur or a dot may cut a corner off by so many steps.
    constexpr int max_steps_between = 8;
    constexpr std::size_t min_contour_points = 36;
    const auto pixel = static_cast<float>(1 << level);
    std::vector<FoundSide> found;
    std::vector<int> corners;
    std::vector<float> cosines;
    std::vector<std::pair<int, int>> stretches;
    trace_contours(pyramid.plane(level), contour_margin_at(level), min_contour_points,
                   [&](std::span<const Point> points) {
                       const Loop loop(points);
                       loop.find_corners(corners, cosines);
                       if (corners.size() < 2)
                           return;
                       corners.push_back(corners.front() + loop.size());
                       const std::size_t first = found.size();
                       stretches.clear();
                       for (std::size_t i = 0; i + 1 < corners.size(); ++i)
                           if (const std::optional<Side> side =
                                   loop.side_between(corners[i], corners[i + 1])) {
                               found.push_back({{side->from * pixel, side->to * pixel, side->bow * pixel}});
                               stretches.emplace_back(corners[i], corners[i + 1]);
                           }
                       for (std::size_t i = 0; i < stretches.size() && stretches.size() > 1; ++i) {
                           const std::size_t next = (i + 1) % stretches.size();
                           if (stretches[next].first + (next == 0 ? loop.size() : 0) - stretches[i].second <=
                               max_steps_between)
                               found[first + i].next = found[first + next].side;
                       }
                   });
    return found;
}

} // namespace guardbar::matrix
