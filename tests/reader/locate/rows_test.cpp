#include "reader/locate/extent.hpp"
#include "reader/locate/outline.hpp"
#include "support/canvas.hpp"

#include <catch2/catch.hpp>

namespace guardbar::locate {
namespace {

constexpr int stacked_module_px = 3;
constexpr int stacked_height_px = 36;

/// Like symbols, one above the other.
struct StackedSymbols {
    test::Canvas picture{520, 260};
    std::vector<Corners> rows;
    float modules = 0;

    StackedSymbols(int count, int gap_modules) {
        for (int row = 0; row < count; ++row) {
            const std::string pattern = test::code128_pattern("XW860IY45" + std::to_string(row));
            const int top = 50 + row * (stacked_height_px + gap_modules * stacked_module_px);
            rows.push_back(picture.draw(pattern, {40, top, stacked_module_px, stacked_height_px}));
            modules = static_cast<float>(test::modules_in(pattern));
        }
    }

    Corners area() const { return {rows.front()[0], rows.front()[1], rows.back()[2], rows.back()[3]}; }
};

float worst_corner_modules(const Corners& found, const Corners& truth) {
    float worst = 0;
    for (std::size_t i = 0; i < truth.size(); ++i)
        worst = std::max(worst, length(found[i] - truth[i]));
    return worst / stacked_module_px;
}

} // namespace

TEST_CASE("A patch of stripes is parted into rows at the gaps that run its whole length") {
    const int count = GENERATE(1, 3);
    const int gap = GENERATE(2, 6);
    CAPTURE(count, gap);
    const StackedSymbols stack(count, gap);
    const Rows rows(Pyramid(stack.picture.plane()), stack.area(), stack.modules, 5);
    REQUIRE(rows.size() == count);
    for (int row = 0; row < count; ++row) {
        const Corners& truth = stack.rows[row];
        CHECK(rows.row_at(centre(truth)) == row);
        CHECK_FALSE(rows.row_at((truth[2] + truth[3] + Point{0, 1} * (gap * stacked_module_px)) * 0.5F));
        CHECK(worst_corner_modules(rows.straight_part(row).value_or(Corners{}), truth) < 2);
    }
}

TEST_CASE("A scratch along a third of a symbol does not part it") {
    StackedSymbols stack(1, 0);
    const int middle = static_cast<int>(centre(stack.rows[0]).y);
    for (int y = middle - 3; y < middle + 3; ++y)
        std::fill_n(&stack.picture.at(180, y), 140, 255);
    CHECK(Rows(Pyramid(stack.picture.plane()), stack.area(), stack.modules, 5).size() == 1);
}

TEST_CASE("An area that is too low for a row has none") {
    const StackedSymbols stack(1, 0);
    const Cut line = cut_through(stack.area(), 0.5F, 0);
    const Point down{0, 2};
    const Rows rows(Pyramid(stack.picture.plane()), {line.from, line.to, line.to + down, line.from + down},
                    stack.modules, 0);
    CHECK(rows.size() == 0);
    CHECK_FALSE(rows.row_at(line.from));
}

TEST_CASE("The extent of a lone symbol is its outline, and holds any band") {
    const StackedSymbols stack(1, 0);
    const Cut cut = cut_through(stack.rows[0], 0.3F, 0);
    const Extent extent(Pyramid(stack.picture.plane()), cut, stack.modules, 1);
    CHECK(worst_corner_modules(extent.outline(), stack.rows[0]) < 2);
    CHECK(extent.neighbours().empty());
    CHECK(extent.holds(cut, 4 * stacked_height_px));
}

TEST_CASE("The extent of a symbol in a stack keeps to its row, and knows the neighbours") {
    const int gap = GENERATE(2, 4);
    CAPTURE(gap);
    const StackedSymbols stack(3, gap);
    const Cut own = cut_through(stack.rows[1], 0.5F, 0);
    const Extent extent(Pyramid(stack.picture.plane()), own, stack.modules, 1);
    CHECK(worst_corner_modules(extent.outline(), stack.rows[1]) < 2);
    const std::vector<Corners> neighbours = extent.neighbours();
    REQUIRE(neighbours.size() == 2);
    CHECK(contains(stack.rows[0], centre(neighbours[0])));
    CHECK(contains(stack.rows[2], centre(neighbours[1])));

    CHECK(extent.holds(own, stacked_height_px));
    CHECK_FALSE(extent.holds(own, 3 * stacked_height_px));
    Cut slanted = own;
    slanted.to = cut_through(stack.rows[2], 0.2F, 0).to;
    CHECK_FALSE(extent.holds(slanted, 1));
}

} // namespace guardbar::locate
