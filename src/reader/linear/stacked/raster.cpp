#include "reader/linear/stacked/raster.hpp"

#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/databar_expanded.hpp"
#include "reader/linear/symbologies/databar_finder.hpp"

#include <algorithm>

namespace guardbar::stacked {
namespace {

// Scanlines are this many modules apart, so that three cross the lowest row: 5 modules in DataBar Stacked.
// Expanded's rows should be 34 high, but are often cut down.
constexpr float databar_raster_step = 1.5F;
constexpr float expanded_raster_step = 3;
// In modules. Lines go on this far past the pieces seen so far, which takes in the next with its neighbour.
constexpr float raster_reach = 70;
// Pieces leave out the guards, whose outermost bar ends 1 or 2 modules further on.
constexpr float stack_guard_modules = 1.5F;

/// How far a symbol may reach from one of its pieces, in modules along the rows and across them. The largest
/// Expanded symbols have one row of 22 characters, or 11 rows.
Point max_reach(Format format) {
    return format == Format::databar ? Point{75, 150} : Point{560, 420};
}

void add_pieces(Scanline& line, Formats formats, std::vector<PlacedPiece>& pieces) {
    std::vector<symbology::Fragment> fragments;
    for (const Way way : all_ways) {
        const symbology::Runs runs = line.runs(way);
        fragments.clear();
        if (formats.contains(Format::databar))
            symbology::find_databar_fragments(runs, fragments);
        if (formats.contains(Format::databar_expanded))
            symbology::find_expanded_fragments(runs, fragments);
        for (const symbology::Fragment& fragment : fragments) {
            const Cut cut = line.cut_of(fragment.first_run, fragment.last_run, way);
            pieces.push_back({fragment, cut.from, cut.to, way});
        }
    }
}

} // namespace

std::vector<PlacedPiece> pieces_on(Scanline& line, Formats formats) {
    std::vector<PlacedPiece> pieces;
    if (line.edge_count() < symbology::finder_runs + symbology::character_runs)
        return pieces;
    add_pieces(line, formats, pieces);
    const auto exact_count = [](const std::vector<PlacedPiece>& some) {
        return std::ranges::count_if(some, [](const PlacedPiece& placed) {
            return placed.fragment.doubt < symbology::max_exact_doubt;
        });
    };
    line.on_each_lattice([&] {
        std::vector<PlacedPiece> rounded;
        add_pieces(line, formats, rounded);
        if (exact_count(rounded) > exact_count(pieces))
            pieces = std::move(rounded);
    });
    return pieces;
}

Raster::Raster(Scanline& line, const IsRead& is_read, const LineStyle& style, Format format, Point origin,
               Point along, Point bars)
    : style_(style), format_(format), origin_(origin), along_(along),
      down_(bars * (cross(along, bars) > 0 ? length(along) : -length(along))),
      step_(std::max(format == Format::databar ? databar_raster_step : expanded_raster_step,
                     1 / length(along))) {
    for (const float direction : {1.0F, -1.0F}) {
        float last_seen = 0;
        for (int index = direction > 0 ? 0 : 1;; ++index) {
            const float distance = static_cast<float>(index) * step_;
            if (distance > std::min(last_seen + max_row_gap(format_), max_reach(format_).y))
                break;
            if (add_line(line, is_read, direction * distance))
                last_seen = distance;
        }
    }
    stacks_ = join_blocks(blocks_);
    // On a sheet of labels the lines end in the middle of some, which a later raster will see whole.
    std::erase_if(stacks_, [&](const Stack& stack) {
        return std::max(-stack.y.low, stack.y.high) + step_ > max_reach(format_).y;
    });
}

Claim Raster::claim_of(const Stack& stack) const {
    const Interval x{stack.x.low - stack_guard_modules, stack.x.high + stack_guard_modules};
    Corners outline = corners_of(x, {stack.y.low - step_ / 2, stack.y.high + step_ / 2});
    if (stack.first.reversed)
        std::rotate(outline.begin(), outline.begin() + 2, outline.end());
    return {.symbology = &symbology::row_of(format_),
            .value = stack.value,
            .modules = x.high - x.low,
            .inverted = stack.first.inverted,
            .evidence = JoinEvidence{stack.doubt, outline}};
}

LineTrace Raster::trace_of(const Stack& stack, Scanline& line) const {
    line.measure(cut_at(stack.first.x, stack.first.y.middle()), style_);
    LineTrace trace = line.trace(1, line.edge_count() - 1, {});
    for (const PlacedPiece& placed : pieces_on(line, format_)) {
        if (placed.fragment.piece != stack.first.piece)
            continue;
        // A trace goes from bar to bar, and odd runs are bars.
        trace =
            line.trace((placed.fragment.first_run - 1) | 1, (placed.fragment.last_run - 1) | 1, placed.way);
        const float samples = length(placed.to - placed.from) / length(line.profile().step);
        trace.modules = std::round(static_cast<float>(placed.fragment.modules) *
                                   (trace.edges.back() - trace.edges.front()) / samples);
    }
    trace.name(stack.value, trace.modules);
    return trace;
}

Corners Raster::corners_of(Interval x, Interval y) const {
    return {at(x.low, y.low), at(x.high, y.low), at(x.high, y.high), at(x.low, y.high)};
}

Cut Raster::cut_at(Interval x, float y) const {
    return {at(std::max(x.low - raster_reach, -max_reach(format_).x), y),
            at(std::min(x.high + raster_reach, max_reach(format_).x), y), unit(down_), unit(down_)};
}

bool Raster::add_line(Scanline& line, const IsRead& is_read, float y) {
    line.measure(cut_at(x_, y), style_);
    std::vector<PlacedPiece> pieces = pieces_on(line, format_);
    std::erase_if(pieces, [&](const PlacedPiece& placed) { return is_read(placed.from, placed.to); });
    for (const PlacedPiece& placed : pieces) {
        const float from = x_of(placed.from);
        const float to = x_of(placed.to);
        const Block block{placed.fragment.piece,
                          {std::min(from, to), std::max(from, to)},
                          {y, y},
                          placed.way.reversed,
                          placed.way.inverted,
                          placed.fragment.doubt};
        add_to_blocks(blocks_, block);
        x_ = x_.with(block.x);
        y_ = y_.with(block.y);
    }
    return !pieces.empty();
}

} // namespace guardbar::stacked
