#include "reader/image/box_index.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar {
namespace {

constexpr float index_cell_px = 512;

std::int64_t cell_of(float coordinate) {
    return static_cast<std::int64_t>(std::floor(coordinate / index_cell_px));
}

std::int64_t cell_key(std::int64_t column, std::int64_t row) {
    return row * (std::int64_t{1} << 32) + column;
}

} // namespace

void BoxIndex::add(int number, const Corners& corners) {
    const auto [left, right] = std::minmax({corners[0].x, corners[1].x, corners[2].x, corners[3].x});
    const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
    for (std::int64_t row = cell_of(top); row <= cell_of(bottom); ++row) {
        for (std::int64_t column = cell_of(left); column <= cell_of(right); ++column) {
            std::vector<int>& cell = cells_[cell_key(column, row)];
            if (std::find(cell.begin(), cell.end(), number) == cell.end())
                cell.push_back(number);
        }
    }
}

std::span<const int> BoxIndex::near(Point point) const {
    const auto cell = cells_.find(cell_key(cell_of(point.x), cell_of(point.y)));
    return cell == cells_.end() ? std::span<const int>() : cell->second;
}

} // namespace guardbar
