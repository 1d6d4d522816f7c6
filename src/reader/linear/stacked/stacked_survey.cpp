#include "reader/linear/stacked/stacked_survey.hpp"

#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/databar_expanded.hpp"
#include "reader/linear/symbologies/databar_finder.hpp"

#include <algorithm>

namespace guardbar::stacked {
namespace {

// Scanlines are this many modules apart, so that three cross the lowest row: 5 modules in DataBar Stacked.
// Expanded's rows should be 34 high, but are often cut down.
constexpr float databar_survey_step = 1.5F;
constexpr float expanded_survey_step = 3;
// In modules. Lines go on this far past the pieces seen so far, which takes in the next with its neighbour.
constexpr float survey_reach = 70;
// Pieces leave out the guards, whose outermost bar ends 1 or 2 modules further on.
constexpr float stack_guard_modules = 1.5F;
constexpr float stack_confidence = 0.999F;

/// How far a symbol may reach from one of its pieces, in modules along the rows and across them. The largest
/// Expanded symbols have one row of 22 characters, or 11 rows.
Point max_reach(Format format) {
    return format == Format::databar ? Point{75, 150} : Point{560, 420};
}

} // namespace

std::vector<PieceSight> pieces_on(LineReader& line, Formats formats) {
    std::vector<PieceSight> sights;
    if (line.edge_count() < symbology::finder_runs + symbology::character_runs)
        return sights;
    std::vector<symbology::Fragment> fragments;
    for (const bool inverted : {false, true}) {
        for (const bool reversed : {false, true}) {
            const symbology::Runs runs = line.runs(reversed, inverted);
            fragments.clear();
            if (formats.contains(Format::databar))
                symbology::find_databar_fragments(runs, fragments);
            if (formats.contains(Format::databar_expanded))
                symbology::find_expanded_fragments(runs, fragments);
            const auto place = [&](int run) {
                return line.profile().at(line.start_of_run(run, reversed, inverted));
            };
            for (const symbology::Fragment& fragment : fragments)
                sights.push_back(
                    {fragment, place(fragment.first_run), place(fragment.last_run + 1), reversed, inverted});
        }
    }
    return sights;
}

Survey::Survey(LineReader& reader, const Findings& known, const scanline::Sampling& sampling, Format format,
               Point origin, Point along, Point bars, Lines lines)
    : sampling_(sampling), lines_(lines), format_(format), origin_(origin), along_(along),
      down_(bars * (cross(along, bars) > 0 ? length(along) : -length(along))),
      step_(std::max(format == Format::databar ? databar_survey_step : expanded_survey_step,
                     1 / length(along))) {
    for (const float direction : {1.0F, -1.0F}) {
        float last_seen = 0;
        for (int line = direction > 0 ? 0 : 1;; ++line) {
            const float distance = static_cast<float>(line) * step_;
            if (distance > std::min(last_seen + max_row_gap(format_), max_reach(format_).y))
                break;
            if (add_line(reader, known, direction * distance))
                last_seen = distance;
        }
    }
    stacks_ = join_blocks(blocks_);
    // On a sheet of labels the lines end in the middle of some, which a later survey will see whole.
    std::erase_if(stacks_, [&](const Stack& stack) {
        return std::max(-stack.y.low, stack.y.high) + step_ > max_reach(format_).y;
    });
}

Finding Survey::finding_of(const Stack& stack) const {
    const Extent x{stack.x.low - stack_guard_modules, stack.x.high + stack_guard_modules};
    Corners outline = corners_of(x, {stack.y.low - step_ / 2, stack.y.high + step_ / 2});
    if (stack.first.reversed)
        std::rotate(outline.begin(), outline.begin() + 2, outline.end());
    return {.outline = outline,
            .value = stack.value,
            .modules = x.high - x.low,
            .inverted = stack.first.inverted,
            .confidence = stack_confidence};
}

LineTrace Survey::trace_of(const Stack& stack, LineReader& reader) const {
    reader.measure(cut_at(stack.first.x, stack.first.y.middle()), sampling_);
    LineTrace trace = reader.trace(1, reader.edge_count() - 1, false, false);
    for (const PieceSight& sight : pieces_on(reader, format_)) {
        if (sight.fragment.piece != stack.first.piece)
            continue;
        // A trace goes from bar to bar, and odd runs are bars.
        trace = reader.trace((sight.fragment.first_run - 1) | 1, (sight.fragment.last_run - 1) | 1,
                             sight.reversed, sight.inverted);
        const float samples = length(sight.to - sight.from) / length(reader.profile().step);
        trace.modules = std::round(static_cast<float>(sight.fragment.modules) *
                                   (trace.edges.back() - trace.edges.front()) / samples);
    }
    trace.format = format_;
    trace.text = stack.value.text;
    trace.check_ok = true;
    return trace;
}

Corners Survey::corners_of(Extent x, Extent y) const {
    return {at(x.low, y.low), at(x.high, y.low), at(x.high, y.high), at(x.low, y.high)};
}

scanline::Cut Survey::cut_at(Extent x, float y) const {
    return {at(std::max(x.low - survey_reach, -max_reach(format_).x), y),
            at(std::min(x.high + survey_reach, max_reach(format_).x), y), unit(down_), unit(down_)};
}

bool Survey::add_line(LineReader& reader, const Findings& known, float y) {
    reader.measure(cut_at(x_, y), sampling_);
    if (lines_ == Lines::sharpened)
        reader.sharpen(length(along_), 6);
    std::vector<PieceSight> sights = pieces_on(reader, format_);
    std::erase_if(sights, [&](const PieceSight& sight) { return known.explain_line(sight.from, sight.to); });
    for (const PieceSight& sight : sights) {
        const float from = x_of(sight.from);
        const float to = x_of(sight.to);
        const Block block{sight.fragment.piece,
                          {std::min(from, to), std::max(from, to)},
                          {y, y},
                          sight.reversed,
                          sight.inverted,
                          sight.fragment.doubt};
        add_sight(blocks_, block);
        x_ = x_.with(block.x);
        y_ = y_.with(block.y);
    }
    return !sights.empty();
}

} // namespace guardbar::stacked
