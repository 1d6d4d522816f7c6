#include "draw/synth/paint.hpp"

#include "draw/synth/lanes.hpp"
#include "reader/image/geometry.hpp"

// A sheet is cut into triangles small enough to count as flat, and each is filled row by row.
namespace guardbar::synth {
namespace {

// Sides of the mesh's cells in pixels, at which no bar is misplaced by more than about 0.05 pixels.
constexpr float bent_cell_pixels = 6;
constexpr float tilted_cell_pixels = 16;

struct Vertex {
    Point pixel;
    float column = 0;
    float row = 0;
    float shade = 1;
};

/// A value that changes evenly over a triangle.
struct Plane {
    Plane(const std::array<Vertex, 3>& corners, float Vertex::*member, float area)
        : origin(corners[0].pixel), value(corners[0].*member) {
        const Point first = corners[1].pixel - origin;
        const Point second = corners[2].pixel - origin;
        slope = (perpendicular(first) * (corners[2].*member - value) -
                 perpendicular(second) * (corners[1].*member - value)) *
                (1 / area);
    }
    float at(Point pixel) const { return value + dot(pixel - origin, slope); }

    Point origin;
    float value;
    Point slope;
};

/// The light of a sheet under each pixel of one triangle.
class Shader {
public:
    Shader(const Sheet& sheet, const std::array<Vertex, 3>& corners, float area, float softness)
        : sheet_(sheet), column_(corners, &Vertex::column, area), row_(corners, &Vertex::row, area),
          shade_(corners, &Vertex::shade, area), columns_(static_cast<float>(sheet.columns)),
          rows_(static_cast<float>(sheet.row_starts.size())), pixels_per_column_(1 / length(column_.slope)),
          pixels_per_row_(1 / length(row_.slope)),
          // Seen across the bars, a square pixel at any angle has the spread of a box one pixel wide.
          reach_(std::max(length(column_.slope), sheet.least_footprint) / 2),
          offset_(softness * length(column_.slope)),
          darkening_((sheet.ink - sheet.paper) / (offset_ > 0 ? 4 * reach_ : 2 * reach_)) {}

    void fill(float* line, int y, int from, int to) const {
        const Point start{from + 0.5F, y + 0.5F};
        const float column = column_.at(start);
        const float row = row_.at(start);
        const float shade = shade_.at(start);
        Floats steps = {0, 1, 2, 3};
        for (int x = from; x < to; x += lane_count, steps += lane_count) {
            const Floats columns = column + steps * column_.slope.x;
            const Floats rows = row + steps * row_.slope.x;
            const Floats light = light_at(columns, rows) * (shade + steps * shade_.slope.x);
            blend(line + x, std::min(to - x, lane_count), light, cover_at(columns, rows));
        }
    }

private:
    static void blend(float* pixels, int count, Floats light, Floats cover) {
        const Floats kept = 1 - cover;
        const Floats added = light * cover;
        if (count == lane_count)
            return store_lanes(pixels, load_lanes(pixels) * kept + added);
        for (int i = 0; i < count; ++i)
            pixels[i] = pixels[i] * kept[i] + added[i];
    }

    // The sheet fades in over the pixel at its edge.
    Floats cover_at(Floats column, Floats row) const {
        return lesser(lesser(lesser(column, columns_ - column) * pixels_per_column_,
                             lesser(row, rows_ - row) * pixels_per_row_),
                      in_all_lanes(1));
    }

    Floats light_at(Floats column, Floats row) const {
        if (darkening_ == 0)
            return in_all_lanes(sheet_.paper);
        const Floats between = clamped(row - 0.5F, rows_ - 1);
        const Ints upper = whole_part(between);
        const Ints upper_start = look_up(sheet_.row_starts.data(), upper);
        const Ints lower_start =
            look_up(sheet_.row_starts.data(), whole_part(lesser(between + 1, in_all_lanes(rows_ - 1))));
        Floats ink = ink_in_row(upper_start, column);
        if (any_lane(upper_start != lower_start))
            ink += (ink_in_row(lower_start, column) - ink) * (between - to_floats(upper));
        return sheet_.paper + darkening_ * ink;
    }

    Floats ink_in_row(Ints start, Floats column) const {
        const auto around = [&](Floats middle) {
            return sum_to(start, middle + reach_) - sum_to(start, middle - reach_);
        };
        return offset_ == 0 ? around(column) : around(column + offset_) + around(column - offset_);
    }

    Floats sum_to(Ints start, Floats column) const {
        column = clamped(column, columns_);
        const Ints whole = whole_part(column);
        return interpolate(sheet_.sums.data(), start + whole, column - to_floats(whole));
    }

    const Sheet& sheet_;
    Plane column_;
    Plane row_;
    Plane shade_;
    float columns_;
    float rows_;
    float pixels_per_column_;
    float pixels_per_row_;
    float reach_;
    float offset_;
    float darkening_;
};

/// Neighbouring triangles compute their shared side alike, so no pixel falls between them.
struct Side {
    Side(Point upper, Point lower)
        : top(upper), lean(lower.y > upper.y ? (lower.x - upper.x) / (lower.y - upper.y) : 0) {}
    float x_at(float y) const { return top.x + (y - top.y) * lean; }

    Point top;
    float lean;
};

// The first of `count` pixels whose centre is at or beyond the position.
int first_pixel_from(float position, int count) {
    const float limited = std::clamp(position - 0.5F, 0.F, static_cast<float>(count));
    const int whole = static_cast<int>(limited);
    return whole + (limited > static_cast<float>(whole) ? 1 : 0);
}

[[gnu::flatten]] void fill_triangle(cv::Mat1f& canvas, const Sheet& sheet,
                                    const std::array<Vertex, 3>& corners, float softness) {
    constexpr float least_area = 1e-4F; // below it the triangle faces away, behind a can
    const float area = cross(corners[1].pixel - corners[0].pixel, corners[2].pixel - corners[0].pixel);
    if (area < least_area)
        return;
    std::array<Point, 3> points = {corners[0].pixel, corners[1].pixel, corners[2].pixel};
    std::sort(points.begin(), points.end(), [](Point a, Point b) { return a.y < b.y; });
    const Side long_side(points[0], points[2]);
    const Side upper_side(points[0], points[1]);
    const Side lower_side(points[1], points[2]);
    const Shader shader(sheet, corners, area, softness);
    const int end = first_pixel_from(points[2].y, canvas.rows);
    for (int y = first_pixel_from(points[0].y, canvas.rows); y < end; ++y) {
        const float middle = y + 0.5F;
        const int one = first_pixel_from(long_side.x_at(middle), canvas.cols);
        const int other =
            first_pixel_from((middle < points[1].y ? upper_side : lower_side).x_at(middle), canvas.cols);
        // Short spans in row after row are a pattern that the processor does not foresee.
        __builtin_prefetch(canvas[std::min(y + 3, canvas.rows - 1)] + (one + other) / 2);
        shader.fill(canvas[y], y, std::min(one, other), std::max(one, other));
    }
}

int cell_count(float units, const Sheet& sheet, const Pose& pose, bool bent) {
    if (!bent && pose.tilt == 0 && pose.curvature == 0)
        return 1;
    const float pixels = (bent ? bent_cell_pixels : tilted_cell_pixels) * sheet.coarseness;
    return 1 + static_cast<int>(units * pose.scale / pixels);
}

} // namespace

void paint(cv::Mat1f& canvas, const Sheet& sheet, const Pose& pose, float softness) {
    const render::Bar& bounds = sheet.bounds;
    const int across = cell_count(bounds.width, sheet, pose, pose.curvature > 0 || !pose.creases.empty());
    const int down = cell_count(bounds.height, sheet, pose, !pose.creases.empty());
    const Projection project(pose);
    std::vector<Vertex> upper(across + 1);
    std::vector<Vertex> lower(across + 1);
    for (int j = 0; j <= down; ++j) {
        for (int i = 0; i <= across; ++i) {
            const Point share{static_cast<float>(i) / across, static_cast<float>(j) / down};
            const Seen seen =
                project({bounds.x + share.x * bounds.width, bounds.y + share.y * bounds.height});
            lower[i] = {seen.pixel, share.x * sheet.columns, share.y * sheet.row_starts.size(), seen.shade};
        }
        for (int i = 0; j > 0 && i < across; ++i) {
            fill_triangle(canvas, sheet, {upper[i], upper[i + 1], lower[i]}, softness);
            fill_triangle(canvas, sheet, {upper[i + 1], lower[i + 1], lower[i]}, softness);
        }
        std::swap(upper, lower);
    }
}

} // namespace guardbar::synth
