#include "reader/linear/runs/lattice.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// In pixels a module. Nearly any edges fit a finer lattice, and on a coarser one the widths are plain as they
// are.
constexpr float min_pitch_px = 1.1F;
constexpr float max_pitch_px = 3.2F;
// Two edges are each moved by up to half a pixel, and a tie may go either way.
constexpr float max_rounding_px = 1.001F;
// How far from a pixel's side an unsmoothed edge is measured.
constexpr float max_edge_error_px = 0.25F;
// The shortest row of any symbol, DataBar Stacked's, has about so many runs.
constexpr int min_group_runs = 23;
// No run of a symbol is over twice the widest of so many at its start.
constexpr int opening_runs = 16;
constexpr int widest_run_of_tiny_symbol_px = 7;
// Steps of the search for each edge; a true lattice takes about 5, and the rest bounds the time that text
// takes.
constexpr int max_steps_per_edge = 60;
constexpr std::size_t max_lattices = 3;

/// Gives each edge a whole number of modules, such that some pitch explains the distance between any two.
class LatticeSearch {
public:
    explicit LatticeSearch(std::span<const int> pixels)
        : pixels_(pixels), modules_(pixels.size()),
          steps_left_(max_steps_per_edge * static_cast<int>(pixels.size())) {}

    /// The coarsest first. `narrowest` is the narrowest run in pixels, which is one module.
    std::vector<std::vector<int>> run(int narrowest) && {
        place(1, std::max(min_pitch_px, static_cast<float>(narrowest) - max_rounding_px),
              std::min(max_pitch_px, static_cast<float>(narrowest) + max_rounding_px));
        return std::move(found_);
    }

private:
    void place(std::size_t edge, float least_pitch, float most_pitch) {
        if (least_pitch > most_pitch || --steps_left_ < 0 || found_.size() == max_lattices)
            return;
        if (edge == pixels_.size())
            return found_.push_back(modules_);
        const auto run = static_cast<float>(pixels_[edge] - pixels_[edge - 1]);
        for (int width = static_cast<int>((run - max_rounding_px) / most_pitch) + 1;
             static_cast<float>(width) * least_pitch <= run + max_rounding_px; ++width) {
            modules_[edge] = modules_[edge - 1] + width;
            float least = least_pitch;
            float most = most_pitch;
            for (std::size_t other = 0; other < edge && least <= most; ++other) {
                const auto distance = static_cast<float>(pixels_[edge] - pixels_[other]);
                const float per_module = 1 / static_cast<float>(modules_[edge] - modules_[other]);
                least = std::max(least, (distance - max_rounding_px) * per_module);
                most = std::min(most, (distance + max_rounding_px) * per_module);
            }
            place(edge + 1, least, most);
        }
    }

    std::span<const int> pixels_;
    std::vector<int> modules_;
    int steps_left_;
    std::vector<std::vector<int>> found_;
};

/// Tells the side of a pixel that an edge lies on, counted along the profile.
class PixelSides {
public:
    explicit PixelSides(const Profile& profile) {
        const bool level = std::abs(profile.step.x) >= std::abs(profile.step.y);
        const float step = level ? profile.step.x : profile.step.y;
        sample_px_ = std::abs(step);
        origin_ = (level ? profile.origin.x : profile.origin.y) * std::copysign(1.0F, step);
    }

    float place_of(float position) const { return origin_ + sample_px_ * position; }
    int nearest(float position) const { return static_cast<int>(std::floor(place_of(position) + 0.5F)); }
    bool holds(float position) const {
        return std::abs(place_of(position) - static_cast<float>(nearest(position))) <= max_edge_error_px;
    }

private:
    float sample_px_;
    float origin_;
};

} // namespace

std::vector<std::vector<float>> edges_before_rounding(const Profile& profile,
                                                      const std::vector<float>& positions) {
    std::vector<std::vector<float>> ways;
    const PixelSides sides(profile);
    const int last = static_cast<int>(positions.size()) - 2;
    const auto run_px = [&](int edge) {
        return sides.nearest(positions[edge + 1]) - sides.nearest(positions[edge]);
    };
    for (int first = 1; first + min_group_runs <= last; ++first) {
        // From the far end, so that one edge of a photo rules out many starts.
        int smoothed = first + min_group_runs;
        while (smoothed >= first && sides.holds(positions[smoothed]))
            --smoothed;
        if (smoothed >= first || (first > 2 && run_px(first - 1) < widest_run_of_tiny_symbol_px)) {
            first = std::max(first, smoothed);
            continue;
        }
        int widest = widest_run_of_tiny_symbol_px;
        for (int edge = first; edge < first + opening_runs; ++edge)
            widest = std::max(widest, 2 * run_px(edge));
        int end = first;
        int narrowest = widest;
        std::vector<int> pixels = {sides.nearest(positions[first])};
        for (; end < last && run_px(end) <= widest && sides.holds(positions[end + 1]); ++end) {
            narrowest = std::min(narrowest, run_px(end));
            pixels.push_back(pixels.back() + run_px(end));
        }
        if (std::ssize(pixels) <= min_group_runs)
            continue;
        for (const std::vector<int>& modules : LatticeSearch(pixels).run(narrowest)) {
            std::vector<float>& way = ways.emplace_back(positions);
            for (int edge = first; edge <= end; ++edge)
                way[edge] =
                    std::lerp(positions[first], positions[end],
                              static_cast<float>(modules[edge - first]) / static_cast<float>(modules.back()));
        }
        first = end;
    }
    return ways;
}

} // namespace guardbar
