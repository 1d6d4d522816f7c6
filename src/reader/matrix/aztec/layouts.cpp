#include "reader/matrix/aztec/layouts.hpp"

#include "reader/matrix/aztec/decode.hpp"
#include "reader/matrix/deconvolution.hpp"
#include "reader/matrix/grid_growth.hpp"
#include "reader/matrix/grid_search.hpp"

#include <utility>

namespace guardbar::aztec {
namespace {

using matrix::middle_of;

// Every symbol has so many modules a side, which hold the core of either kind.
constexpr int middle_side = 15;
constexpr int middle_centre = middle_side / 2;
constexpr int common_bullseye_reach = 4;
// See Search::work().
constexpr float work_of_core = 5000;

/// How a symbol lies in the grid over its middle.
struct Orientation {
    int turns;
    bool is_mirrored;

    Module in_grid(Module module) const {
        module.x *= is_mirrored ? -1 : 1;
        for (int i = 0; i < turns; ++i)
            module = turned(module);
        return {middle_centre + module.x, middle_centre + module.y};
    }
};

matrix::Layout layout_of(const matrix::Grid& middle, bool inverted, Orientation orientation,
                         const Size& size) {
    constexpr float anchor_error = 0.12F;
    matrix::Layout layout{Format::aztec, inverted, {}, size.known_modules()};
    const int centre = size.side() / 2;
    const int reach = size.core.ring() - 1;
    for (int y = -reach; y <= reach; y += reach)
        for (int x = -reach; x <= reach; x += reach)
            layout.anchors.push_back({middle_of({centre + x, centre + y}),
                                      middle.at(middle_of(orientation.in_grid({x, y}))), anchor_error});
    matrix::Modules telling = layout.known;
    for (int y = -reach; y <= reach; ++y)
        for (int x = -reach; x <= reach; ++x)
            telling.at(centre + x, centre + y) = 0;
    layout.agreement = [telling](const matrix::Modules& modules) {
        return matrix::agreement(modules, telling);
    };
    layout.decode = [size](const matrix::Modules& modules) { return decode(modules, size); };
    // Clutter may pass for the mode message of a large symbol, whose checks take long to fail. No grid that
    // agrees less than this can be mended.
    constexpr float least_agreement = 0.3F;
    layout.least_agreement = least_agreement;
    return layout;
}

std::vector<matrix::Layout> layouts_shown_by(const matrix::Modules& modules, const matrix::Grid& middle,
                                             bool inverted) {
    // This allows three wrong modules among the twelve, as a mirrored symbol differs in four.
    constexpr float min_agreement_of_marks = 0.45F;
    std::vector<std::pair<float, matrix::Layout>> found;
    for (const Core core : {Core{true}, Core{false}}) {
        const auto marks = core.orientation_marks();
        for (int way = 0; way < 8; ++way) {
            const Orientation orientation{way % 4, way >= 4};
            const auto darkness_of = [&](Module own) {
                const auto [x, y] = orientation.in_grid(own);
                return modules.at(x, y);
            };
            float agreement = 0;
            for (const auto& [module, darkness] : marks)
                agreement += darkness * std::clamp(2 * darkness_of(module), -1.0F, 1.0F) /
                             static_cast<float>(marks.size());
            if (agreement > min_agreement_of_marks)
                if (const std::optional<Size> size = read_mode_message(core, darkness_of))
                    found.emplace_back(agreement, layout_of(middle, inverted, orientation, *size));
        }
    }
    std::ranges::stable_sort(found, std::greater(), &std::pair<float, matrix::Layout>::first);
    std::vector<matrix::Layout> layouts;
    layouts.reserve(found.size());
    for (auto& [agreement, layout] : found)
        layouts.push_back(std::move(layout));
    return layouts;
}

std::vector<matrix::Layout> layouts_around(const Pyramid& pyramid, const matrix::Finder& bullseye) {
    constexpr float reach = 2.5F;
    constexpr float suppleness = 0.3F;
    constexpr int deconvolution_rounds = 4;
    // The outer square of the finder is a light ring of the bullseye.
    const bool inverted = !bullseye.inverted;
    std::vector<matrix::Anchor> anchors;
    for (const Point away : {Point{-reach, -reach}, {reach, -reach}, {reach, reach}, {-reach, reach}})
        anchors.push_back({middle_of({middle_centre, middle_centre}) + away, bullseye.view.at(away)});
    const matrix::Grid flat(middle_side, middle_side, anchors, suppleness);
    matrix::Grid followed = flat;
    matrix::follow_modules(pyramid, inverted, anchors, false, followed);
    for (const matrix::Grid* grid : {&flat, &std::as_const(followed)})
        if (auto layouts =
                layouts_shown_by(matrix::threshold(grid->sample(pyramid, inverted)), *grid, inverted);
            !layouts.empty())
            return layouts;
    matrix::Modules known(middle_side, middle_side);
    draw_bullseye(known, common_bullseye_reach);
    matrix::Deconvolution deconvolution(pyramid, flat, inverted, known);
    for (int round = 0; round < deconvolution_rounds; ++round) {
        const matrix::Modules modules = deconvolution.improve();
        if (auto layouts = layouts_shown_by(modules, deconvolution.grid(), inverted); !layouts.empty())
            return layouts;
    }
    return {};
}

} // namespace

std::vector<matrix::Candidate> candidates_of(const Pyramid& pyramid, std::vector<matrix::Finder> bullseyes) {
    std::ranges::stable_sort(bullseyes, std::greater(), &matrix::Finder::likeness);
    std::vector<matrix::Candidate> candidates;
    candidates.reserve(bullseyes.size());
    for (const matrix::Finder& bullseye : bullseyes)
        candidates.push_back({{bullseye.view.middle},
                              length(bullseye.view.right),
                              [&pyramid, bullseye] {
                                  return std::make_unique<matrix::GridSearch>(
                                      pyramid, layouts_around(pyramid, bullseye), work_of_core);
                              },
                              true});
    return candidates;
}

} // namespace guardbar::aztec
