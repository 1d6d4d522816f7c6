#include "reader/locate/candidates.hpp"

#include "reader/image/box_index.hpp"
#include "reader/simd/tensor.hpp"

#include <algorithm>
#include <cstring>
#include <optional>
#include <span>

namespace guardbar::locate {
namespace {

// The cosine of twice 17 degrees: how far bars may fan out from their mean under perspective.
constexpr float min_alignment = 0.83F;
// A lone edge lights up to 3 windows across. The shortest symbol at 0.8 pixels a module lights 5.
constexpr float min_length_tiles = 4.5F;
constexpr std::size_t min_windows = 8;
// Bars are at most about twice as tall as the symbol is long; taller stripes are the edges of things.
constexpr float max_height_to_length = 3;
// How far the ends of the bars may slant from square, as a slope.
constexpr float max_shear = 0.6F;
// Rows and columns of windows that hold less than this share of the fullest are not the symbol's. Glare thins
// out columns.
constexpr float min_row_share = 0.5F;
constexpr float min_column_share = 0.25F;
// Stripes with worse log odds are not worth a scanline.
constexpr float min_promise = -2.5F;
// Two levels show the same stripes if each region holds this share of the other.
constexpr float same_region_share = 0.7F;

struct Patch {
    std::vector<int> windows;
    Point doubled_angle;
};

// Takes the windows that it gathers out of the field.
void grow_patch(Orientations& field, int seed, Patch& patch) {
    const auto take = [&](int window) {
        patch.doubled_angle = patch.doubled_angle + Point{static_cast<float>(field.cosines[window]),
                                                          static_cast<float>(field.sines[window])};
        patch.windows.push_back(window);
        field.cosines[window] = field.sines[window] = 0;
    };
    patch.windows.clear();
    patch.doubled_angle = {};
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
void trim_tails(std::vector<Point>& points, float Point::*axis, float min_share) {
    const auto [low, high] = std::ranges::minmax(points, {}, axis);
    const auto bin = [&, first = low.*axis](Point point) {
        return static_cast<std::size_t>(point.*axis - first + 1.5F);
    };
    std::vector<float> counts(bin(high) + 2);
    for (const Point point : points)
        ++counts[bin(point)];
    // A slanting grid fills the bins unevenly, so each counts with its neighbours.
    const auto around = [&](std::size_t i) { return counts[i - 1] + 2 * counts[i] + counts[i + 1]; };
    float most = 0;
    for (std::size_t i = 1; i + 1 < counts.size(); ++i)
        most = std::max(most, around(i));
    std::erase_if(points, [&](Point point) { return around(bin(point)) < min_share * most; });
}

std::optional<Region> enclose_patch(const Patch& patch, int columns, int level, std::vector<Point>& points) {
    const float angle = std::atan2(patch.doubled_angle.y, patch.doubled_angle.x) / 2;
    const Point normal{std::cos(angle), std::sin(angle)};
    const Point bars = perpendicular(normal);
    points.clear();
    for (const int window : patch.windows) {
        const int row = window / columns;
        const Point position{static_cast<float>(window - row * columns), static_cast<float>(row)};
        points.push_back({dot(position, normal), dot(position, bars)});
    }
    trim_tails(points, &Point::y, min_row_share);
    trim_tails(points, &Point::x, min_column_share);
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
    const float shear = std::clamp(uv / (uu + 1), -max_shear, max_shear);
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
    if (filled_length < min_length_tiles || filled_height > max_height_to_length * filled_length ||
        count < min_length_tiles * filled_height / 2)
        return std::nullopt;
    const auto tile = static_cast<float>(simd::tile_px << level);
    const Point spine = normal + bars * shear;
    const float top = std::max(low.y - 0.5F, -0.6F * filled_height);
    const float bottom = std::min(high.y + 0.5F, 0.6F * filled_height);
    return Region{
        .centre =
            (normal * mean.x + spine * ((low.x + high.x) / 2) + bars * (mean.y + (top + bottom) / 2)) * tile,
        .along = spine * ((high.x - low.x + 1) / 2 * tile),
        .down = bars * ((bottom - top) / 2 * tile),
        .area = count * tile * tile,
        .coherence = length(patch.doubled_angle) / (127 * static_cast<float>(patch.windows.size())),
        .level = level};
}

void add_regions_of_level(Orientations field, int level, std::vector<Region>& regions) {
    Patch patch;
    std::vector<Point> points;
    const int size = static_cast<int>(field.cosines.size());
    for (int window = 0; window < size; ++window) {
        std::uint64_t cosines = 1;
        std::uint64_t sines = 1;
        if (window % 8 == 0 && window + 8 <= size) {
            std::memcpy(&cosines, &field.cosines[window], 8);
            std::memcpy(&sines, &field.sines[window], 8);
        }
        if ((cosines | sines) == 0) {
            window += 7;
        } else if ((field.cosines[window] | field.sines[window]) != 0) {
            grow_patch(field, window, patch);
            if (patch.windows.size() >= min_windows)
                if (const auto region = enclose_patch(patch, field.columns, level, points))
                    regions.push_back(*region);
        }
    }
}

float share_inside(const Region& region, const Corners& corners) {
    return share_where(region, [&](Point point) { return contains(corners, point); });
}

bool same_stripes(const Region& a, const Region& b) {
    return a.level != b.level && std::abs(cross(unit(a.down), unit(b.down))) < 0.2F &&
           share_inside(a, b.corners()) >= same_region_share &&
           share_inside(b, a.corners()) >= same_region_share;
}

// The weights come from a logistic regression on the regions of real and simulated photos.
float promise_of(const Region& region) {
    constexpr float usual_coherence = 0.85F;
    constexpr float ample_length_px = 200;
    constexpr float usual_aspect = 0.45F;
    const float length_px = 2 * length(region.along);
    const float aspect = std::log(2 * length(region.down) / length_px / usual_aspect);
    constexpr float usual_fill = 0.85F;
    const float fill = region.area / (4 * std::abs(cross(region.along, region.down)));
    return 1.2F * std::log((1.02F - usual_coherence) / (1.02F - region.coherence)) +
           1.3F * std::log(std::min(length_px / ample_length_px, 1.0F)) -
           (aspect > 0 ? 0.7F * aspect * aspect : std::min(0.7F * aspect * aspect, 1.F)) +
           1.5F * std::log(std::min(fill / usual_fill, 1.0F));
}

} // namespace

Region region_of_row(const Corners& row, const Region& whole) {
    Region region = whole;
    region.centre = centre(row);
    region.along = (row[1] + row[2] - row[0] - row[3]) * 0.25F;
    region.down = (row[2] + row[3] - row[0] - row[1]) * 0.25F;
    region.area = 4 * std::abs(cross(region.along, region.down));
    return region;
}

std::array<Region, 2> whole_picture(const Plane& plane) {
    const Point half{static_cast<float>(plane.width) / 2, static_cast<float>(plane.height) / 2};
    const Region level{
        .centre = half, .along = {half.x, 0}, .down = {0, half.y}, .area = 4 * half.x * half.y, .promise = 1};
    Region upright = level;
    upright.along = {0, half.y};
    upright.down = {-half.x, 0};
    return plane.width >= plane.height ? std::array{level, upright} : std::array{upright, level};
}

std::vector<Region> find_regions(const Pyramid& pyramid, float min_coherence) {
    std::vector<Region> regions;
    BoxIndex index;
    for (int level = 0; level < static_cast<int>(pyramid.orientations().size()); ++level) {
        std::vector<Region> found;
        Orientations field = pyramid.orientations()[level];
        const int least = static_cast<int>(127 * 127 * min_coherence * min_coherence);
        for (std::size_t i = 0; i < field.cosines.size(); ++i)
            if (field.cosines[i] * field.cosines[i] + field.sines[i] * field.sines[i] < least)
                field.cosines[i] = field.sines[i] = 0;
        add_regions_of_level(std::move(field), level, found);
        for (Region& region : found) {
            region.promise = promise_of(region);
            if (region.promise < min_promise - (min_coherence < 0.6F ? 2 : 0))
                continue;
            const std::span<const int> near = index.near(region.centre);
            if (std::any_of(near.begin(), near.end(),
                            [&](int other) { return same_stripes(regions[other], region); }))
                continue;
            index.add(static_cast<int>(regions.size()), region.corners());
            regions.push_back(region);
        }
    }
    const Plane& full = pyramid.plane(0);
    // Too thin for a window to fit.
    if (std::min(full.width, full.height) < 4 * simd::tile_px)
        regions.push_back(whole_picture(full).front());
    std::ranges::stable_sort(regions, std::greater(), &Region::promise);
    return regions;
}

} // namespace guardbar::locate
