#include "reader/locate/rows.hpp"

#include "reader/locate/activity.hpp"

#include <algorithm>

namespace guardbar::locate {
namespace {

// In modules. Three lines fall in a gap of two modules.
constexpr float line_spacing_modules = 0.7F;
constexpr int max_lines = 600;
// A line whose mean squared activity is under this shows no bars: they have under half of their contrast.
constexpr float min_row_activity = 0.22F;
// Blur half fills a narrow gap, which then only dips to this share of the rows on both sides, so many lines
// away.
constexpr float max_dip_share = 0.55F;
constexpr int dip_reach_lines = 5;
// Where more than this share of the activity is noise, it dips as far by chance, and only a line that is as
// blank as that is a gap.
constexpr float max_noise_share = 0.8F;
constexpr float max_blank_activity = 0.05F;
// Anything lower is a scratch's rim or a rule.
constexpr int min_row_lines = 4;
// Perspective fans the rows out, by up to this share of their distance from the middle one.
constexpr float max_fan = 0.12F;
constexpr int min_fan_lines = 2;

/// Of the straight lines through one height, the one that meets the least bars.
struct Clearest {
    float activity;
    float slope;
};

std::vector<Clearest> clearest_lines(const Activity& activity, const Course& course, int lines) {
    std::vector<Clearest> clearest(lines, {std::numeric_limits<float>::max(), 0});
    const int fan = min_fan_lines + static_cast<int>(max_fan * static_cast<float>(lines) / 2);
    std::vector<float> means(lines);
    // From the middle outwards, so that of equal lines the usual slope is kept.
    for (int turn = 0; turn <= 2 * fan; ++turn) {
        const int rise = turn % 2 == 0 ? turn / 2 : -(turn + 1) / 2;
        const float slope = course.slope + static_cast<float>(rise);
        activity.mean_along({slope, course.bow}, means);
        for (int y = 0; y < lines; ++y)
            if (means[y] < clearest[y].activity)
                clearest[y] = {means[y], slope};
    }
    return clearest;
}

bool is_gap(const std::vector<Clearest>& lines, int y) {
    float above = 0;
    float below = 0;
    for (int step = 1; step <= dip_reach_lines; ++step) {
        above = std::max(above, lines[std::max(y - step, 0)].activity);
        below = std::max(below, lines[std::min<std::size_t>(y + step, lines.size() - 1)].activity);
    }
    return lines[y].activity < std::max(min_row_activity, max_dip_share * std::min(above, below));
}

} // namespace

Rows::Rows(const Pyramid& pyramid, const Corners& area, float modules, float margin) {
    const float module = (length(area[1] - area[0]) + length(area[2] - area[3])) / (2 * modules);
    const Point left = unit(area[3] - area[0]) * (margin * module);
    const Point right = unit(area[2] - area[1]) * (margin * module);
    patch_ = {area[0] - left, area[1] - right, area[2] + right, area[3] + left};
    const float height = (length(patch_[3] - patch_[0]) + length(patch_[2] - patch_[1])) / (2 * module);
    if (!(height / line_spacing_modules >= min_row_lines))
        return;
    lines_ = static_cast<int>(std::min(height / line_spacing_modules, float{max_lines}));
    const Activity activity(pyramid, patch_, modules, lines_);
    const Course course = activity.course();
    bow_ = course.bow;
    const std::vector<Clearest> lines = clearest_lines(activity, course, lines_);
    // The line in the gap beside a row is the one that has its slope.
    const auto edge = [&](int y, int gap) {
        return Edge{static_cast<float>(y), gap >= 0 && gap < lines_ ? lines[gap].slope : course.slope};
    };
    const bool is_noisy = activity.noise_share() > max_noise_share;
    for (int top = 0, y = 0; y <= lines_; ++y) {
        if (y < lines_ && !(is_noisy ? lines[y].activity < max_blank_activity : is_gap(lines, y)))
            continue;
        if (y - top >= min_row_lines)
            rows_.push_back({edge(top, top - 1), edge(y, y)});
        top = y + 1;
    }
}

Point Rows::at(float x, float y) const {
    const float down = y / static_cast<float>(lines_);
    const Point left = patch_[0] + (patch_[3] - patch_[0]) * down;
    const Point right = patch_[1] + (patch_[2] - patch_[1]) * down;
    return left + (right - left) * ((x + 1) / 2);
}

std::optional<int> Rows::row_at(Point point) const {
    // Newton's method; the grid is nearly even, so a few steps find the point in it.
    constexpr int steps = 4;
    float x = 0;
    float y = static_cast<float>(lines_) / 2;
    for (int step = 0; step < steps && !rows_.empty(); ++step) {
        const Point here = at(x, y);
        const Point along = at(x + 1, y) - here;
        const Point down = at(x, y + 1) - here;
        x += cross(point - here, down) / cross(along, down);
        y += cross(along, point - here) / cross(along, down);
    }
    for (int row = 0; row < size(); ++row)
        if (y >= y_of(rows_[row].top, x) && y <= y_of(rows_[row].bottom, x))
            return row;
    return std::nullopt;
}

std::optional<Corners> Rows::straight_part(int row) const {
    const auto [top, bottom] = rows_[row];
    const auto upper = [&, edge = top](float x) { return y_of(edge, x) + std::max(-bow_, 0.0F); };
    const auto lower = [&, edge = bottom](float x) { return y_of(edge, x) - std::max(bow_, 0.0F); };
    if (lower(-1) - upper(-1) < 1 || lower(1) - upper(1) < 1)
        return std::nullopt;
    return Corners{at(-1, upper(-1)), at(1, upper(1)), at(1, lower(1)), at(-1, lower(-1))};
}

} // namespace guardbar::locate
