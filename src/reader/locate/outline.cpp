#include "reader/locate/outline.hpp"

#include <algorithm>
#include <array>
#include <bitset>

namespace guardbar::locate {
namespace {

// The symbol is followed in parts, so that glare on one of them does not end it.
constexpr int followed_parts = 4;
constexpr float follow_samples_per_module = 1.5F;
// Short enough that bars a few degrees off the expected direction move less than a sample.
constexpr float follow_step_modules = 2.5F;
// The correlation at which a part still shows the same bars. Printed digits score about 0.3.
constexpr float min_likeness = 0.6F;
// A scratch or a fold may hide this many steps. The digits between two stacked labels hide more.
constexpr int max_hidden_steps = 1;
// Bars are rarely taller than this, relative to the symbol's length.
constexpr float max_followed_length = 2.5F;
// Bars that only a tall band could read are too grainy to be followed in one row of pixels.
constexpr float followed_share_of_band = 0.2F;
constexpr int max_followed_rows = 6;

struct Match {
    float likeness = 0;
    float shift = 0; ///< In samples.
};

// The samples beyond both ends of `row` are readable.
Match match_part(const float* reference, const float* row, int size) {
    float reference_sum = 0;
    float reference_squares = 0;
    float row_sum = 0;
    float row_squares = 0;
    std::array<float, 3> products{};
    for (int i = 0; i < size; ++i) {
        reference_sum += reference[i];
        row_sum += row[i];
    }
    const float reference_mean = reference_sum / static_cast<float>(size);
    const float row_mean = row_sum / static_cast<float>(size);
    for (int i = 0; i < size; ++i) {
        const float centred = reference[i] - reference_mean;
        reference_squares += centred * centred;
        row_squares += (row[i] - row_mean) * (row[i] - row_mean);
        for (int shift = 0; shift < 3; ++shift)
            products[shift] += centred * row[i + shift - 1];
    }
    // Bars that show through at a tenth of their contrast are a neighbour's blur, not the symbol.
    const float scale = std::sqrt(reference_squares * std::max(row_squares, reference_squares / 10)) + 1;
    const float curvature = 2 * products[1] - products[0] - products[2];
    const float shift =
        curvature > 0 ? (products[2] - products[0]) / (2 * curvature) : products[2] - products[0];
    return {*std::max_element(products.begin(), products.end()) / scale, std::clamp(shift, -1.0F, 1.0F)};
}

class BarFollower {
public:
    BarFollower(const Pyramid& pyramid, const Cut& cut, float modules, float band)
        : pyramid_(pyramid), cut_(cut), module_(length(cut.to - cut.from) / modules),
          part_size_(static_cast<int>(modules * follow_samples_per_module / followed_parts) + 1),
          sampling_{.level = level_for(pyramid, module_, 1.5F)}, reference_(followed_parts * part_size_ + 2),
          row_(reference_.size()),
          rows_(std::clamp(static_cast<int>(followed_share_of_band * band) >> sampling_.level, 1,
                           max_followed_rows)) {
        sample(cut.from, cut.to, 3 * rows_, reference_);
    }

    /// The two corners on the side that the bars' direction times `sign` points to.
    std::array<Point, 2> follow(float sign) {
        std::array<Point, 2> start = {cut_.from, cut_.to};
        std::array<Point, 2> ends = start;
        std::array<Point, 2> corners = start;
        std::array<Point, 2> heading = {cut_.bars_at_from * (sign * stride()),
                                        cut_.bars_at_to * (sign * stride())};
        const int max_steps = static_cast<int>(max_followed_length * length(cut_.to - cut_.from) / stride());
        for (int step = 1, hidden = 0; step <= max_steps && hidden <= max_hidden_steps; ++step) {
            ends = {ends[0] + heading[0], ends[1] + heading[1]};
            const std::array<int, 2> seen = inside_picture(ends) ? realign(ends) : std::array<int, 2>{};
            hidden = seen[0] + seen[1] >= 2 ? 0 : hidden + 1;
            for (int side = 0; side < 2 && hidden == 0; ++side) {
                if (seen[side] == 0)
                    continue;
                corners[side] = ends[side];
                if (step >= 3)
                    heading[side] = (ends[side] - start[side]) * (1 / static_cast<float>(step));
            }
        }
        return {corners[0] + heading[0] * 0.5F, corners[1] + heading[1] * 0.5F};
    }

    /// Whether any part shows the same bars at every step of the way to another cut.
    bool reaches(const Cut& other) {
        const float way = std::max(length(other.from - cut_.from), length(other.to - cut_.to));
        const int steps = 1 + static_cast<int>(way / stride());
        std::bitset<followed_parts> broken;
        for (int step = 1; step <= steps && !broken.all(); ++step) {
            const float share = static_cast<float>(step) / static_cast<float>(steps);
            sample(cut_.from + (other.from - cut_.from) * share, cut_.to + (other.to - cut_.to) * share,
                   rows_, row_);
            for (int part = 0; part < followed_parts; ++part)
                if (match_at(part).likeness < min_likeness)
                    broken.set(part);
        }
        return !broken.all();
    }

    /// Whether the middle of the cut is seen again a step above it and a step below, moved along by a slope.
    bool slants_by(float slope) {
        const Point step = (cut_.bars_at_from + unit(cut_.to - cut_.from) * slope) * stride();
        return std::ranges::all_of(std::array{step, step * -1}, [&](Point shift) {
            sample(cut_.from + shift, cut_.to + shift, rows_, row_);
            return match_at(1).likeness >= min_likeness && match_at(2).likeness >= min_likeness;
        });
    }

private:
    float stride() const { return std::max(follow_step_modules * module_, 2.0F); }

    Match match_at(int part) const {
        const int first = 1 + part * part_size_;
        return match_part(&reference_[first], &row_[first], part_size_);
    }

    bool inside_picture(const std::array<Point, 2>& ends) const {
        const Point middle = (ends[0] + ends[1]) * 0.5F;
        const Plane& full = pyramid_.plane(0);
        return middle.x >= 0 && middle.y >= 0 && middle.x <= static_cast<float>(full.width) &&
               middle.y <= static_cast<float>(full.height);
    }

    void sample(Point from, Point to, int rows, std::vector<float>& grey) {
        const Point one = (to - from) * (1 / static_cast<float>(grey.size() - 2));
        sampling_.rows = rows;
        sample_evenly(pyramid_, {from - one, to + one, cut_.bars_at_from, cut_.bars_at_to}, sampling_, grey);
    }

    // Moves the ends onto the bars; returns how many parts still show them, in the left half and the right.
    std::array<int, 2> realign(std::array<Point, 2>& ends) {
        sample(ends[0], ends[1], rows_, row_);
        std::array<int, 2> seen{};
        std::array<float, 2> shifts{};
        for (int part = 0; part < followed_parts; ++part) {
            const Match match = match_at(part);
            if (match.likeness >= min_likeness) {
                const int side = 2 * part / followed_parts;
                shifts[side] += (match.shift - shifts[side]) / static_cast<float>(++seen[side]);
            }
        }
        const float spread = seen[0] > 0 && seen[1] > 0 ? (shifts[1] - shifts[0]) / 2 : 0;
        const Point one = (ends[1] - ends[0]) * (1 / static_cast<float>(row_.size() - 2));
        ends = {ends[0] + one * (shifts[0] - spread), ends[1] + one * (shifts[1] + spread)};
        return seen;
    }

    const Pyramid& pyramid_;
    Cut cut_;
    float module_;
    int part_size_;
    Sampling sampling_;
    std::vector<float> reference_;
    std::vector<float> row_;
    int rows_;
};

} // namespace

Corners trace_outline(const Pyramid& pyramid, const Cut& cut, float modules, float band) {
    BarFollower follower(pyramid, cut, modules, band);
    const float downwards = cross(cut.to - cut.from, cut.bars_at_from) > 0 ? 1 : -1;
    const std::array<Point, 2> top = follower.follow(-downwards);
    const std::array<Point, 2> bottom = follower.follow(downwards);
    return {top[0], top[1], bottom[1], bottom[0]};
}

bool crosses_aslant(const Pyramid& pyramid, const Cut& cut, float modules) {
    // From 27 to 60 degrees. A match reaches half of the way to the next.
    constexpr std::array slopes = {0.5F, 0.9F, 1.3F, 1.7F};
    BarFollower follower(pyramid, cut, modules, 0);
    return std::ranges::any_of(
        slopes, [&](float slope) { return follower.slants_by(slope) || follower.slants_by(-slope); });
}

bool bars_run_between(const Pyramid& pyramid, const Corners& one, const Corners& other, float modules) {
    return BarFollower(pyramid, cut_through(one, 0.5F, 0), modules, 0).reaches(cut_through(other, 0.5F, 0));
}

Cut cut_through(const Corners& outline, float height, float margin) {
    const Point left = outline[3] - outline[0];
    const Point right = outline[2] - outline[1];
    const Point from = outline[0] + left * height;
    const Point to = outline[1] + right * height;
    const Point turn = (unit(right) - unit(left)) * margin;
    return {from - (to - from) * margin, to + (to - from) * margin, unit(left) - turn, unit(right) + turn};
}

float spread_height(int index) {
    float height = 0;
    float weight = 0.5F;
    for (int bits = index + 1; bits != 0; bits /= 2, weight /= 2)
        height += static_cast<float>(bits % 2) * weight;
    return height;
}

} // namespace guardbar::locate
