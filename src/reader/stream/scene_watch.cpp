#include "reader/stream/scene_watch.hpp"

#include <cstdlib>
#include <limits>
#include <tuple>
#include <utility>

namespace guardbar::stream {
namespace {

// A thumbnail is at most so many cells long. The smallest readable label then still fills a cell or two.
constexpr int max_thumbnail_cells = 128;
// In cells. A quicker pan is news in any case.
constexpr int max_pan = 3;
// A cell averages so many pixels that noise stays well under this many grey levels.
constexpr int min_news_levels = 10;

Plane window_of(const Plane& plane, int right, int down) {
    return {plane.row(max_pan + down) + max_pan + right, plane.width - 2 * max_pan,
            plane.height - 2 * max_pan, plane.stride};
}

int distance_between(const Plane& one, const Plane& other) {
    int sum = 0;
    for (int y = 0; y < one.height; y += 2) {
        const std::uint8_t* first = one.row(y);
        const std::uint8_t* second = other.row(y);
        for (int x = 0, width = one.width; x < width; ++x)
            sum += std::abs(first[x] - second[x]);
    }
    return sum;
}

/// Whether any cell is well outside the range of the nine around its place in the other.
bool has_stranger(const Plane& one, const Plane& other) {
    int excess = 0;
    for (int y = 1; y + 1 < one.height; ++y) {
        const std::uint8_t* cells = one.row(y);
        const std::uint8_t* above = other.row(y - 1);
        const std::uint8_t* beside = other.row(y);
        const std::uint8_t* below = other.row(y + 1);
        for (int x = 1, width = one.width; x + 1 < width; ++x) {
            std::uint8_t low = beside[x];
            std::uint8_t high = low;
            for (int near = x - 1; near <= x + 1; ++near) {
                low = std::min(std::min(low, above[near]), std::min(beside[near], below[near]));
                high = std::max(std::max(high, above[near]), std::max(beside[near], below[near]));
            }
            excess = std::max(excess, std::max(cells[x] - high, low - cells[x]));
        }
    }
    return excess >= min_news_levels;
}

bool differ(const Plane& now, const Plane& before) {
    const Plane middle = window_of(now, 0, 0);
    Plane likest = window_of(before, 0, 0);
    int least = distance_between(middle, likest);
    for (int down = -max_pan; down <= max_pan; ++down)
        for (int right = -max_pan; right <= max_pan; ++right) {
            const Plane window = window_of(before, right, down);
            if (const int distance = distance_between(middle, window); distance < least)
                std::tie(least, likest) = std::pair(distance, window);
        }
    // A still camera sees its rim too, where things come in.
    if (likest.data == window_of(before, 0, 0).data)
        return has_stranger(now, before) || has_stranger(before, now);
    return has_stranger(middle, likest) || has_stranger(likest, middle);
}

} // namespace

bool SceneWatch::shows_news(const Pyramid& frame) {
    int level = 0;
    while (level + 1 < frame.levels() &&
           std::max(frame.plane(level).width, frame.plane(level).height) > max_thumbnail_cells)
        ++level;
    const Plane& now = frame.plane(level);
    const std::size_t cells = static_cast<std::size_t>(now.width) * now.height;
    const bool is_comparable =
        now.width == width_ && cells == pixels_.size() && std::min(now.width, now.height) > 4 * max_pan;
    const bool news = !is_comparable || differ(now, {pixels_.data(), now.width, now.height, now.width});
    width_ = now.width;
    pixels_.resize(cells);
    for (int y = 0; y < now.height; ++y)
        std::copy_n(now.row(y), now.width, &pixels_[static_cast<std::size_t>(y) * now.width]);
    return news;
}

} // namespace guardbar::stream
