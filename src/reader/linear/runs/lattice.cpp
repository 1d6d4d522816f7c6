#include "reader/linear/runs/lattice.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// In pixels a module. Nearly any edges fit a finer lattice, and on a coarser one the widths are plain as they
// are.
constexpr float min_pitch_px = 1.1F;
constexpr float max_pitch_px = 3.2F;
// Two edges are each moved by less than half a pixel.
constexpr float max_rounding_px = 0.999F;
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

/// The side of a pixel that each edge lies on, counted along the profile; nothing if any is between two.
std::vector<int> whole_pixels(const Profile& profile, std::span<const float> positions) {
    const bool level = std::abs(profile.step.x) >= std::abs(profile.step.y);
    const float step = level ? profile.step.x : profile.step.y;
    const float origin = (level ? profile.origin.x : profile.origin.y) * std::copysign(1.0F, step);
    std::vector<int> pixels;
    for (const float position : positions) {
        const float place = origin + std::abs(step) * position;
        const float nearest = std::floor(place + 0.5F);
        if (std::abs(place - nearest) > max_edge_error_px)
            return {};
        pixels.push_back(static_cast<int>(nearest));
    }
    return pixels;
}

} // namespace

std::vector<std::vector<float>> edges_before_rounding(const Profile& profile,
                                                      const std::vector<float>& positions) {
    std::vector<std::vector<float>> ways;
    const float sample_px = std::max(std::abs(profile.step.x), std::abs(profile.step.y));
    const int last = static_cast<int>(positions.size()) - 2;
    const auto run_px = [&](int edge) { return (positions[edge + 1] - positions[edge]) * sample_px; };
    for (int first = 1; first + min_group_runs <= last; ++first) {
        if (first > 2 && run_px(first - 1) < widest_run_of_tiny_symbol_px)
            continue;
        float widest = widest_run_of_tiny_symbol_px;
        for (int edge = first; edge < first + opening_runs; ++edge)
            widest = std::max(widest, 2 * run_px(edge));
        int end = first;
        float narrowest = widest;
        for (; end < last && run_px(end) < widest + 0.5F; ++end)
            narrowest = std::min(narrowest, run_px(end));
        const std::vector<int> pixels =
            whole_pixels(profile, std::span(positions).subspan(first, end - first + 1));
        if (std::ssize(pixels) <= min_group_runs)
            continue;
        for (const std::vector<int>& modules :
             LatticeSearch(pixels).run(static_cast<int>(std::lround(narrowest)))) {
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
