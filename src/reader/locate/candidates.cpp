#include "reader/locate/candidates.hpp"

#include "reader/image/box_index.hpp"
#include "reader/simd/tensor.hpp"

#include <algorithm>
#include <cstring>
#include <optional>
#include <span>
#include <utility>

namespace guardbar::locate {
namespace {

// The cosine of twice 17 degrees: how far bars may fan out from their mean under perspective.
constexpr float min_alignment = 0.83F;
// A lone edge lights up to 3 windows across. The shortest symbol at 0.8 pixels a module lights 5.
constexpr float min_length_tiles = 4.5F;
constexpr std::size_t min_windows = 8;
// Rows and columns of windows that hold less than this share of the fullest are not the symbol's. Glare thins
// out columns.
constexpr float min_row_share = 0.5F;
constexpr float min_column_share = 0.25F;
// Stripes with worse log odds are not worth a scanline.
constexpr float min_score = -4.5F;
// Two candidates show the same stripes if each holds this share of the other, and the sine between their bars
// is under that.
constexpr float same_stripes_share = 0.7F;
constexpr float max_turn_of_same_stripes = 0.2F;
// A patch shows nothing new if an earlier tier had more than this share of its windows.
constexpr float max_known_share = 0.75F;

struct Patch {
    std::vector<int> windows;
    Point doubled_angle;
    std::size_t known_windows = 0; ///< Those that an earlier tier had too.
};

/// The square of a window's cosine and sine at a coherence.
int squared_length_at(float coherence) {
    return static_cast<int>(127 * 127 * coherence * coherence);
}

int squared_length(int cosine, int sine) {
    return cosine * cosine + sine * sine;
}

Orientations windows_of_tier(Orientations field, std::size_t tier) {
    // A window is at most 127 long, so its square fits in a word, of which a vector holds more.
    const auto least = static_cast<std::int16_t>(squared_length_at(coherence_tiers[tier]));
    std::int8_t* __restrict cosines = field.cosines.data();
    std::int8_t* __restrict sines = field.sines.data();
    for (std::size_t i = 0, size = field.cosines.size(); i < size; ++i) {
        const auto kept = static_cast<std::int8_t>(
            static_cast<std::int16_t>(squared_length(cosines[i], sines[i])) >= least ? -1 : 0);
        cosines[i] = static_cast<std::int8_t>(cosines[i] & kept);
        sines[i] = static_cast<std::int8_t>(sines[i] & kept);
    }
    return field;
}

/// Not 0 for each window whose stripes go on for longer than a lone edge's do, at right angles to them. Most
/// patches are lone edges, and are never grown. Eight zeros follow the last.
std::vector<std::uint8_t> seeds_of(const Orientations& field) {
    enum Normal : std::uint8_t { level = 1, upright = 2, falling = 4, rising = 8 };
    const std::ptrdiff_t size = std::ssize(field.cosines);
    const std::ptrdiff_t row = field.columns;
    std::vector<std::uint8_t> padded(size + 4 * row);
    std::uint8_t* __restrict normals = &padded[2 * row];
    const std::int8_t* cosines = field.cosines.data();
    const std::int8_t* sines = field.sines.data();
    // Each stands for those within 32 degrees, so stripes that are between two have both.
    for (std::ptrdiff_t i = 0; i < size; ++i) {
        const std::int8_t cosine = cosines[i];
        const std::int8_t sine = sines[i];
        const auto is_near = [](std::int16_t along, std::int16_t across) {
            return static_cast<std::int16_t>(2 * along) >
                   std::max(across, static_cast<std::int16_t>(-across));
        };
        normals[i] = (is_near(cosine, sine) ? level : 0) |
                     (is_near(static_cast<std::int16_t>(-cosine), sine) ? upright : 0) |
                     (is_near(sine, cosine) ? falling : 0) |
                     (is_near(static_cast<std::int16_t>(-sine), cosine) ? rising : 0);
    }
    std::vector<std::uint8_t> seeds(size + 8);
    std::uint8_t* __restrict seed = seeds.data();
    for (std::ptrdiff_t i = 0; i < size; ++i)
        seed[i] = normals[i] & ((normals[i - 2] & normals[i - 1] & normals[i + 1] & level) |
                                (normals[i - 2 * row] & normals[i - row] & normals[i + row] & upright) |
                                (normals[i - row - 1] & normals[i + row + 1] & falling) |
                                (normals[i - row + 1] & normals[i + row - 1] & rising));
    return seeds;
}

// Takes the windows that it gathers out of the field.
void grow_patch(Orientations& field, int seed, int known_squared_length, Patch& patch) {
    const auto take = [&](int window) {
        patch.known_windows +=
            squared_length(field.cosines[window], field.sines[window]) >= known_squared_length ? 1 : 0;
        patch.doubled_angle = patch.doubled_angle + Point{static_cast<float>(field.cosines[window]),
                                                          static_cast<float>(field.sines[window])};
        patch.windows.push_back(window);
        field.cosines[window] = field.sines[window] = 0;
    };
    patch.windows.clear();
    patch.doubled_angle = {};
    patch.known_windows = 0;
    take(seed);
    for (std::size_t next = 0; next < patch.windows.size(); ++next) {
        for (const int step : {1, -1, field.columns, -field.columns}) {
            const int window = patch.windows[next] + step;
            if ((field.cosines[window] | field.sines[window]) == 0)
                continue;
            const Point angle{static_cast<float>(field.cosines[window]),
                              static_cast<float>(field.sines[window])};
            const float alignment = dot(angle, patch.doubled_angle);
            if (alignment > 0 && alignment * alignment >= min_alignment * min_alignment * dot(angle, angle) *
                                                              dot(patch.doubled_angle, patch.doubled_angle))
                take(window);
        }
    }
}

// The edges of a label or a package join its bars as thin tails. Drops the windows of the rows (or columns)
// that hold few.
template <float Point::*Axis>
void trim_tails(std::vector<Point>& points, float min_share) {
    float low = points.front().*Axis;
    float high = low;
    for (const Point point : points) {
        low = std::min(low, point.*Axis);
        high = std::max(high, point.*Axis);
    }
    const auto bin = [low](float place) { return static_cast<int>(place - low + 1.5F); };
    std::vector<int> counts(bin(high) + 2);
    for (const Point point : points)
        ++counts[bin(point.*Axis)];
    // A slanting grid fills the bins unevenly, so each counts with its neighbours.
    int before = 0;
    for (std::size_t i = 1; i + 1 < counts.size(); ++i)
        before = std::exchange(counts[i], before + 2 * counts[i] + counts[i + 1]);
    const float least = min_share * static_cast<float>(std::ranges::max(counts));
    // Without a branch, which could not be predicted.
    std::size_t kept = 0;
    for (const Point point : points) {
        points[kept] = point;
        kept += static_cast<float>(counts[bin(point.*Axis)]) >= least ? 1 : 0;
    }
    points.resize(kept);
}

calibration::Shape shape_of(const Candidate& candidate, float striped_area, float coherence,
                            std::size_t tier) {
    constexpr float ample_length_px = 200;
    constexpr float usual_aspect = 0.45F;
    constexpr float usual_fill = 0.85F;
    const float length_px = 2 * length(candidate.along);
    const float aspect = std::log(2 * length(candidate.down) / length_px / usual_aspect);
    const float fill = striped_area / (4 * std::abs(cross(candidate.along, candidate.down)));
    return {.incoherence = std::log(1.02F - coherence),
            .shortness = std::log(std::min(length_px / ample_length_px, 1.0F)),
            .tallness = aspect > 0 ? aspect * aspect : 0,
            .lowness = std::max(-aspect, 0.0F),
            .emptiness = std::log(std::min(fill / usual_fill, 1.0F)),
            .faintness = coherence_tiers[0] - coherence_tiers[tier]};
}

std::optional<Located> enclose_patch(const Patch& patch, int columns, int level, std::size_t tier,
                                     std::vector<Point>& points) {
    const float angle = std::atan2(patch.doubled_angle.y, patch.doubled_angle.x) / 2;
    const Point normal{std::cos(angle), std::sin(angle)};
    const Point bars = perpendicular(normal);
    points.clear();
    // So many windows show a patch's outline as well as all would. An odd stride takes each kind of neighbour
    // in turn.
    constexpr std::size_t ample_windows = 1000;
    const std::size_t stride = patch.windows.size() / (3 * ample_windows) * 2 + 1;
    for (std::size_t i = 0; i < patch.windows.size(); i += stride) {
        const int window = patch.windows[i];
        const int row = window / columns;
        const Point position{static_cast<float>(window - row * columns), static_cast<float>(row)};
        points.push_back({dot(position, normal), dot(position, bars)});
    }
    trim_tails<&Point::y>(points, min_row_share);
    trim_tails<&Point::x>(points, min_column_share);
    const auto count = static_cast<float>(points.size());
    Point mean;
    for (const Point point : points)
        mean = mean + point * (1 / count);
    float uu = 0;
    float uv = 0;
    for (Point& point : points) {
        point = point - mean;
        uu += point.x * point.x;
        uv += point.x * point.y;
    }
    const float shear = uv / (uu + 1);
    Point low;
    Point high;
    float vv = 0;
    for (const Point point : points) {
        const float v = point.y - shear * point.x;
        low = {std::min(low.x, point.x), std::min(low.y, v)};
        high = {std::max(high.x, point.x), std::max(high.y, v)};
        vv += v * v;
    }
    // A filled interval is sqrt(12) standard deviations long; a stray line of windows hardly adds to that.
    const float filled_length = std::sqrt(12 * uu / count + 1);
    const float filled_height = std::sqrt(12 * vv / count + 1);
    const float windows = count * static_cast<float>(stride);
    if (filled_length < min_length_tiles || windows < min_length_tiles * filled_height / 2)
        return std::nullopt;
    const auto tile = static_cast<float>(simd::tile_px << level);
    const Point spine = normal + bars * shear;
    const float top = std::max(low.y - 0.5F, -0.6F * filled_height);
    const float bottom = std::min(high.y + 0.5F, 0.6F * filled_height);
    Located found{
        {.centre =
             (normal * mean.x + spine * ((low.x + high.x) / 2) + bars * (mean.y + (top + bottom) / 2)) * tile,
         .along = spine * ((high.x - low.x + 1) / 2 * tile),
         .down = bars * ((bottom - top) / 2 * tile),
         .level = level}};
    const float coherence = length(patch.doubled_angle) / (127 * static_cast<float>(patch.windows.size()));
    found.shape = shape_of(found, windows * tile * tile, coherence, tier);
    found.score = calibration::shape.log_odds(found.shape);
    return found;
}

std::vector<Located> candidates_of_level(const Pyramid& pyramid, int level, std::size_t tier) {
    Orientations field = windows_of_tier(pyramid.orientations()[level], tier);
    const int known_squared_length = squared_length_at(tier > 0 ? coherence_tiers[tier - 1] : 2);
    std::vector<Located> candidates;
    Patch patch;
    std::vector<Point> points;
    const std::vector<std::uint8_t> seeds = seeds_of(field);
    const int size = static_cast<int>(field.cosines.size());
    for (int window = 0; window < size; ++window) {
        std::uint64_t eight = 0;
        std::memcpy(&eight, &seeds[window], sizeof eight);
        if (eight == 0) {
            window += sizeof eight - 1;
        } else if (seeds[window] != 0 && (field.cosines[window] | field.sines[window]) != 0) {
            grow_patch(field, window, known_squared_length, patch);
            if (patch.windows.size() < min_windows ||
                static_cast<float>(patch.known_windows) >
                    max_known_share * static_cast<float>(patch.windows.size()))
                continue;
            if (const auto found = enclose_patch(patch, field.columns, level, tier, points);
                found && found->score >= min_score)
                candidates.push_back(*found);
        }
    }
    return candidates;
}

} // namespace

bool same_stripes(const Candidate& a, const Candidate& b) {
    const auto share_inside = [](const Candidate& one, const Candidate& other) {
        return share_where(one,
                           [corners = other.corners()](Point point) { return contains(corners, point); });
    };
    return std::abs(cross(unit(a.down), unit(b.down))) < max_turn_of_same_stripes &&
           share_inside(a, b) >= same_stripes_share && share_inside(b, a) >= same_stripes_share;
}

Candidate candidate_of(const Corners& outline, int level) {
    return {.centre = centre(outline),
            .along = (outline[1] + outline[2] - outline[0] - outline[3]) * 0.25F,
            .down = (outline[2] + outline[3] - outline[0] - outline[1]) * 0.25F,
            .level = level};
}

std::array<Candidate, 2> whole_picture(const Plane& plane) {
    const Point half{static_cast<float>(plane.width) / 2, static_cast<float>(plane.height) / 2};
    const Candidate level{.centre = half, .along = {half.x, 0}, .down = {0, half.y}};
    const Candidate upright{.centre = half, .along = {0, half.y}, .down = {-half.x, 0}};
    return plane.width >= plane.height ? std::array{level, upright} : std::array{upright, level};
}

std::vector<Located> find_candidates(const Pyramid& pyramid, std::size_t tier) {
    std::vector<Located> candidates;
    BoxIndex index;
    for (int level = 0; level < static_cast<int>(pyramid.orientations().size()); ++level) {
        for (const Located& found : candidates_of_level(pyramid, level, tier)) {
            const auto is_repeated = [&](int other) {
                return candidates[other].level != level && same_stripes(candidates[other], found);
            };
            if (std::ranges::any_of(index.near(found.centre), is_repeated))
                continue;
            index.add(static_cast<int>(candidates.size()), found.corners());
            candidates.push_back(found);
        }
    }
    std::ranges::stable_sort(candidates, std::greater(), &Candidate::score);
    return candidates;
}

} // namespace guardbar::locate
