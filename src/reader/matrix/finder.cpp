#include "reader/matrix/finder.hpp"

#include "reader/linear/fit/normal_equations.hpp"
#include "reader/matrix/ink.hpp"

#include <algorithm>
#include <complex>
#include <numbers>
#include <numeric>
#include <utility>

namespace guardbar::matrix {
namespace {

// The middle of the dark ring lies so many modules from the centre.
constexpr float ring_modules = 3;
// Perspective stretches a finder up to about so many times more in one direction than in another.
constexpr float max_finder_stretch = 3;
// Round finders, and those that blur has filled in, still correlate by more.
constexpr float min_likeness = 0.72F;
// What is less alike than this as it was traced is not fitted.
constexpr float min_early_likeness = 0.35F;

/// Walks outwards from a finder's centre.
class Rays {
public:
    Rays(const Pyramid& pyramid, const Crossing& crossing)
        : ink_(pyramid, crossing.level, crossing.inverted), crossing_(crossing),
          threshold_(crossing.inverted ? crossing.threshold : 255 - crossing.threshold) {}

    /// The pixels to the middle of the dark ring, if the three edges on the way are spaced as a finder's are.
    std::optional<float> to_ring(Point from, Point direction, bool is_centred = true) const {
        constexpr float max_modules = (ring_modules + 0.7F) * max_finder_stretch;
        constexpr float steps_per_module = 3;
        const float step = crossing_.module_px / steps_per_module;
        // The ring ends at 3.5 modules and the centre at 1.5, or less if the ray starts off the middle.
        constexpr float max_reach_of_centre = 4.5F;
        std::array<float, 3> edges{};
        float before = darkness_at(from);
        if (before < 0 && !crossing_.has_hole)
            return std::nullopt;
        for (int i = 1, found = 0; static_cast<float>(i) < max_modules * steps_per_module; ++i) {
            const float here = darkness_at(from + direction * (step * static_cast<float>(i)));
            if ((here < 0) != (before < 0) && (found > 0 || here < 0)) {
                edges[found++] = step * (static_cast<float>(i) - here / (here - before));
                if (found == std::ssize(edges))
                    break;
            }
            if (static_cast<float>(i) * step > (found == 0
                                                    ? max_modules * crossing_.module_px / 2
                                                    : max_reach_of_centre * edges[0] + crossing_.module_px))
                break;
            before = here;
        }
        // The light ring's middle is at 2 of 3, and neither moves when ink spreads.
        constexpr float min_light_share = 0.52F;
        constexpr float min_uncentred_light_share = 0.42F;
        constexpr float max_light_share = 0.82F;
        const float ring = (edges[1] + edges[2]) / 2;
        const float light = (edges[0] + edges[1]) / 2;
        return edges[2] > 0 && light > (is_centred ? min_light_share : min_uncentred_light_share) * ring &&
                       light < max_light_share * ring
                   ? std::optional(ring)
                   : std::nullopt;
    }

private:
    float darkness_at(Point point) const { return ink_.at(point) - threshold_; }

    Ink ink_;
    const Crossing& crossing_;
    float threshold_;
};

/// The parallelogram that points of a ring lie on: an ellipse gives its shape, and its bulges the corners.
std::optional<View> view_through(Point middle, std::span<const Point> ring, float scale) {
    fit::NormalEquations equations;
    equations.reset(3);
    for (const Point point : ring) {
        const auto [x, y] = point * (1 / scale);
        equations.add_condition(0, std::array{x * x, 2 * x * y, y * y}, 1, 1);
    }
    equations.factor();
    const std::vector<float> form = equations.solve();
    const float determinant = form[0] * form[2] - form[1] * form[1];
    if (!(form[0] > 0 && determinant > 0))
        return std::nullopt;
    const View round{middle, Point{1, 0} * (scale / std::sqrt(form[0])),
                     Point{-form[1], form[0]} * (scale / std::sqrt(form[0] * determinant))};
    std::complex<float> bulge;
    for (const Point point : ring) {
        const Point own = round.place_of(middle + point);
        const std::complex<float> direction(unit(own).x, unit(own).y);
        bulge -= (length(own) - 1) * (direction * direction) * (direction * direction);
    }
    const Point side{std::cos(std::arg(bulge) / 4), std::sin(std::arg(bulge) / 4)};
    const View turned{middle, round.at(side) - middle, round.at(perpendicular(side)) - middle};
    float reaches = 0;
    for (const Point point : ring) {
        const Point own = turned.place_of(middle + point);
        reaches += std::max(std::abs(own.x), std::abs(own.y));
    }
    const float module = reaches / (static_cast<float>(ring.size()) * ring_modules);
    return View{middle, turned.right * module, turned.down * module};
}

/// A quick look at the pixels above and below a crossing, which most false ones fail.
bool may_cross_column(const Plane& plane, const Crossing& crossing) {
    constexpr float tolerance = 0.25F;
    struct Reach {
        int twice_to_light = 0;
        int rings = 0;
    };
    const auto pixel = static_cast<float>(1 << crossing.level);
    const int x = std::min(static_cast<int>(crossing.middle.x / pixel), plane.width - 1);
    const int y = static_cast<int>(crossing.middle.y / pixel);
    const auto threshold = static_cast<int>(crossing.threshold);
    const auto is_dark = [&](int row) {
        return row >= 0 && row < plane.height && (plane.row(row)[x] <= threshold) != crossing.inverted;
    };
    // In pixels. Each ring is at most about as wide as the centre was.
    const auto reach_to = [&](int way) {
        int limit = static_cast<int>(2 * max_finder_stretch * crossing.module_px / pixel);
        std::array<int, 3> ends{};
        int away = 0;
        for (int run = crossing.has_hole && !is_dark(y) ? -1 : 0; run < 3; ++run) {
            const int first = away;
            while (away <= first + limit && is_dark(y + way * away) == (run % 2 == 0))
                ++away;
            if (away > first + limit || away == first)
                return Reach{};
            limit = run == 0 ? 2 * away + 1 : limit;
            ends[std::max(run, 0)] = away;
        }
        return Reach{ends[0] + ends[1] - 1, ends[2] - ends[0]};
    };
    const Reach up = reach_to(-1);
    const Reach down = up.rings > 0 ? reach_to(1) : Reach{};
    const auto is_about = [&](int pixels, float wanted) {
        return std::abs(static_cast<float>(pixels) - wanted) < tolerance * wanted + 1;
    };
    // The light rings are 4 modules apart, and each has 2 modules from its inside to the outside of the dark
    // one.
    const float two_modules = static_cast<float>(up.twice_to_light + down.twice_to_light) / 4;
    return down.rings > 0 && is_about(up.rings, two_modules) && is_about(down.rings, two_modules);
}

std::optional<View> trace_rings(const Pyramid& pyramid, const Crossing& crossing) {
    // Rays go in opposite pairs, whose lengths differ by less than this factor. Damage may spoil so many
    // pairs.
    constexpr int directions = 8;
    constexpr float max_lopsidedness = 1.45F;
    constexpr int max_lost_pairs = 3;
    const Rays rays(pyramid, crossing);
    Point middle = crossing.middle;
    // In a slanted finder, each way brings it only nearer to the centre.
    for (const Point way : {Point{0, 1}, Point{1, 0}}) {
        const std::optional<float> ahead = rays.to_ring(middle, way, false);
        const std::optional<float> back = rays.to_ring(middle, way * -1, false);
        if (!ahead && !back)
            return std::nullopt;
        middle = middle + way * (ahead && back ? (*ahead - *back) / 2 : 0);
    }
    static const auto headings = [] {
        std::array<Point, directions> all{};
        for (int i = 0; i < directions; ++i) {
            // Each is far from the last, so that a false crossing soon shows.
            const float angle = static_cast<float>(3 * i + 2) * std::numbers::pi_v<float> / directions;
            all[i] = {std::cos(angle), std::sin(angle)};
        }
        return all;
    }();
    std::vector<Point> ring;
    int lost = 0;
    for (const Point heading : headings) {
        const std::optional<float> reach = rays.to_ring(middle, heading);
        const std::optional<float> back = reach ? rays.to_ring(middle, heading * -1) : std::nullopt;
        if (reach && back && *reach < max_lopsidedness * *back && *back < max_lopsidedness * *reach)
            ring.insert(ring.end(), {heading * *reach, heading * -*back});
        else if (++lost > std::min(1 + static_cast<int>(ring.size()), max_lost_pairs))
            return std::nullopt;
    }
    return view_through(middle, ring, ring_modules * crossing.module_px);
}

/// A finder and the light modules around it under some blur, and how each thing that is fitted would change
/// it.
class Drawing {
public:
    static constexpr int samples_per_module = 2;
    static constexpr int side = 17;

    Drawing(float blur_modules, bool has_hole)
        : blur_modules_(blur_modules), has_hole_(has_hole), effects_(unknowns, Patch(side, side)) {
        constexpr float nudge = 0.05F;
        for (int y = 0; y < side; ++y)
            for (int x = 0; x < side; ++x) {
                const Point place =
                    Point{static_cast<float>(2 * x + 1 - side), static_cast<float>(2 * y + 1 - side)} *
                    (0.5F / samples_per_module);
                const auto slope = [&](Point way, float spread) {
                    return (ink_at(place + way, spread) - ink_at(place - way, -spread)) / (2 * nudge);
                };
                const float across = slope({nudge, 0}, 0);
                const float along = slope({0, nudge}, 0);
                const std::array own = {ink_at(place, 0), across,           along,
                                        across * place.x, along * place.x,  across * place.y,
                                        along * place.y,  slope({}, nudge), 1.0F,
                                        place.x,          place.y};
                for (int i = 0; i < unknowns; ++i)
                    effects_[i].at(x, y) = own[i];
            }
        equations_.reset(unknowns);
        for (int i = 0; i < unknowns; ++i)
            for (int j = 0; j <= i; ++j)
                equations_.row(i)[j] = product_of(effects_[i], effects_[j]);
    }

    /// One Gauss-Newton step. The likeness is that before the step.
    Finder improved(const Ink& ink, Finder finder) const {
        View& view = finder.view;

        const View fine{view.middle, view.right * (1.0F / samples_per_module),
                        view.down * (1.0F / samples_per_module)};
        Patch seen(side, side);
        for (int y = 0; y < side; ++y) {
            const Point first = fine.at(Point{1 - side, static_cast<float>(2 * y + 1 - side)} * 0.5F);
            std::copy_n(ink.along({first, fine.right}, side).begin(), side, seen.row(y).begin());
        }
        fill_outside(seen.values());
        const float mean = std::reduce(seen.values().begin(), seen.values().end()) / (side * side);
        for (float& own : seen.values())
            own -= mean;
        fit::NormalEquations equations = equations_;
        for (int i = 0; i < unknowns; ++i)
            equations.gradient()[i] = product_of(effects_[i], seen);
        const float sum_of_ink = equations.row(flat_light)[0];
        const float ink_squares = equations.row(0)[0] - sum_of_ink * sum_of_ink / (side * side);
        finder.likeness = equations.gradient()[0] / (std::sqrt(ink_squares * product_of(seen, seen)) + 1);
        finder.blur_modules = blur_modules_;
        equations.factor();
        const std::vector<float> found = equations.solve();
        if (!(found[0] > 0))
            return {};
        constexpr float max_shift = 0.5F;
        constexpr float max_stretch = 0.15F;
        const auto change = [&](int first, float most) {
            return view.right * std::clamp(found[first] / found[0], -most, most) +
                   view.down * std::clamp(found[first + 1] / found[0], -most, most);
        };
        view = {view.middle - change(1, max_shift), view.right - change(3, max_stretch),
                view.down - change(5, max_stretch)};
        return finder;
    }

private:
    // The contrast, the six numbers of the view, the spread of the ink, and light that is flat or slopes.
    static constexpr int unknowns = 11;
    static constexpr int flat_light = 8;

    float ink_at(Point place, float spread) const {
        const auto square = [&](float half) {
            const auto within = [&](float x) {
                const float scale = 1 / (std::numbers::sqrt2_v<float> * blur_modules_);
                return (std::erf((half - x) * scale) + std::erf((half + x) * scale)) / 2;
            };
            return within(place.x) * within(place.y);
        };
        return square(3.5F + spread) - square(2.5F - spread) + square(1.5F + spread) -
               (has_hole_ ? square(0.5F - spread) : 0);
    }

    float blur_modules_;
    bool has_hole_;
    std::vector<Patch> effects_;
    fit::NormalEquations equations_;
};

Finder fitted(const Ink& ink, const Finder& first) {
    // Steps go on while the likeness gains so much.
    constexpr float min_gain = 0.02F;
    constexpr int max_further_steps = 4;
    static const std::array sharp_ones = {Drawing(0.3F, false), Drawing(0.3F, true)};
    static const std::array soft_ones = {Drawing(0.6F, false), Drawing(0.6F, true)};
    const Drawing& sharp = sharp_ones[first.has_hole ? 1 : 0];
    const Drawing& soft = soft_ones[first.has_hole ? 1 : 0];
    const Finder as_soft = soft.improved(ink, first);
    const Finder as_sharp = sharp.improved(ink, first);
    const Drawing& nearer = as_sharp.likeness > as_soft.likeness ? sharp : soft;
    Finder finder = as_sharp.likeness > as_soft.likeness ? as_sharp : as_soft;

    if (!(finder.likeness > min_early_likeness))
        return finder;
    View last = first.view;
    for (int step = 0; step < max_further_steps; ++step) {
        const Finder next = nearer.improved(ink, finder);
        // A finder in another style than the drawing may lead the steps astray.
        if (!(next.likeness > finder.likeness - min_gain)) {
            finder.view = last;
            break;
        }
        const bool gains = next.likeness > finder.likeness + min_gain;
        last = std::exchange(finder, next).view;
        if (!gains)
            break;
    }
    return finder;
}

} // namespace

std::optional<Finder> finder_at(const Pyramid& pyramid, const Crossing& crossing, float& work) {
    constexpr float work_of_tracing = 6;
    constexpr float work_of_fitting = 50;
    ++work;
    if (!may_cross_column(pyramid.plane(crossing.level), crossing))
        return std::nullopt;
    work += work_of_tracing;
    const std::optional<View> traced = trace_rings(pyramid, crossing);
    if (!traced)
        return std::nullopt;
    work += work_of_fitting;
    const Finder first{*traced, crossing.inverted, crossing.has_hole};
    const Ink clear = ink_for(pyramid, module_px_of(*traced), crossing.inverted);
    Finder finder = fitted(clear, first);
    // Dots that do not touch look like rings only in a coarser level.
    if (const Ink coarse(pyramid, crossing.level, crossing.inverted); finder.likeness > min_early_likeness &&
                                                                      finder.likeness <= min_likeness &&
                                                                      coarse.pixel() > clear.pixel())
        finder = fitted(coarse, first);
    return finder.likeness > min_likeness ? std::optional(finder) : std::nullopt;
}

} // namespace guardbar::matrix
