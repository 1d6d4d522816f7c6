#include "scan/stacked.hpp"

#include "scan/stacked_join.hpp"
#include "symbology/databar.hpp"
#include "symbology/databar_expanded.hpp"
#include "symbology/databar_finder.hpp"

#include <algorithm>

namespace guardbar {
namespace {

using stacked::Block;
using stacked::Extent;

// Scanlines are this many modules apart, so that three cross the lowest row: 5 modules in DataBar Stacked.
// Expanded's rows should be 34 high, but are often cut down.
constexpr float databar_survey_step = 1.5F;
constexpr float expanded_survey_step = 3;
// In modules. Lines go on this far past the pieces seen so far, which takes in the next with its neighbour.
constexpr float survey_reach = 70;
// In modules: the largest Expanded symbols have 11 rows, or one of 22 characters.
constexpr float max_survey_height = 420;
constexpr float max_survey_length = 560;
// A second survey of a place samples it in another way; more add little.
constexpr int max_surveys_of_a_place = 2;
// Pieces leave out the guards, whose outermost bar ends 1 or 2 modules further on.
constexpr float stack_guard_modules = 1.5F;
constexpr float stack_confidence = 0.999F;

/// A piece on a measured line.
struct PieceSight {
    symbology::Fragment fragment;
    Point from; ///< In the direction in which it was read.
    Point to;
    bool reversed = false;
    bool inverted = false;
};

std::vector<PieceSight> pieces_on(LineReader& line, Formats formats) {
    std::vector<PieceSight> sights;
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

/// Clutter often passes for one Expanded character, but seldom for both beside a finder.
bool is_telling(const PieceSight& sight, const std::vector<PieceSight>& sights) {
    const symbology::Fragment& own = sight.fragment;
    return own.piece.format == Format::databar ||
           std::any_of(sights.begin(), sights.end(), [&](const PieceSight& other) {
               return other.reversed == sight.reversed && other.inverted == sight.inverted &&
                      other.fragment.first_run == own.last_run + 1 - symbology::finder_runs;
           });
}

/// Parallel scanlines above and below one piece, for as long as they meet more.
class Survey {
public:
    Survey(const PieceSight& start, Point bars)
        : format_(start.fragment.piece.format), origin_((start.from + start.to) * 0.5F),
          along_((start.to - start.from) * (1 / static_cast<float>(start.fragment.modules))),
          down_(bars * (cross(along_, bars) > 0 ? length(along_) : -length(along_))),
          step_(std::max(format_ == Format::databar ? databar_survey_step : expanded_survey_step,
                         1 / length(along_))) {}

    void run(LineReader& reader, const scanline::Sampling& sampling) {
        for (const float direction : {1.0F, -1.0F}) {
            float last_seen = 0;
            for (int line = direction > 0 ? 0 : 1;; ++line) {
                const float distance = static_cast<float>(line) * step_;
                if (distance > std::min(last_seen + stacked::max_row_gap(format_), max_survey_height))
                    break;
                if (add_line(reader, sampling, direction * distance))
                    last_seen = distance;
            }
        }
    }

    std::vector<stacked::Stack> stacks() const { return stacked::join_blocks(blocks_); }

    Corners area() const { return corners_of(x_, {y_.low - step_, y_.high + step_}); }

    Finding finding_of(const stacked::Stack& stack) const {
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

    /// The line through the middle of a symbol's first piece.
    LineTrace trace_of(const stacked::Stack& stack, LineReader& reader,
                       const scanline::Sampling& sampling) const {
        reader.measure(cut_at(stack.first.x, stack.first.y.middle()), sampling);
        LineTrace trace = reader.trace(1, reader.edge_count() - 1, false, false);
        for (const PieceSight& sight : pieces_on(reader, format_)) {
            if (sight.fragment.piece == stack.first.piece) {
                trace = reader.trace(sight.fragment.first_run, sight.fragment.last_run, sight.reversed,
                                     sight.inverted);
                trace.modules = static_cast<float>(sight.fragment.modules);
            }
        }
        trace.format = format_;
        trace.text = stack.value.text;
        trace.check_ok = true;
        return trace;
    }

private:
    Point at(float x, float y) const { return origin_ + along_ * x + down_ * y; }
    float x_of(Point point) const { return cross(point - origin_, down_) / cross(along_, down_); }

    Corners corners_of(Extent x, Extent y) const {
        return {at(x.low, y.low), at(x.high, y.low), at(x.high, y.high), at(x.low, y.high)};
    }

    scanline::Cut cut_at(Extent x, float y) const {
        return {at(std::max(x.low - survey_reach, -max_survey_length), y),
                at(std::min(x.high + survey_reach, max_survey_length), y), unit(down_), unit(down_)};
    }

    bool add_line(LineReader& reader, const scanline::Sampling& sampling, float y) {
        reader.measure(cut_at(x_, y), sampling);
        const std::vector<PieceSight> sights =
            reader.edge_count() > 0 ? pieces_on(reader, format_) : std::vector<PieceSight>{};
        for (const PieceSight& sight : sights) {
            const float from = x_of(sight.from);
            const float to = x_of(sight.to);
            const Block block{sight.fragment.piece,
                              {std::min(from, to), std::max(from, to)},
                              {y, y},
                              sight.reversed,
                              sight.inverted,
                              sight.fragment.doubt};
            stacked::add_sight(blocks_, block);
            x_ = x_.with(block.x);
            y_ = y_.with(block.y);
        }
        return !sights.empty();
    }

    Format format_;
    Point origin_;
    Point along_; // One module, as is down_.
    Point down_;
    float step_;
    Extent x_{-1, 1}; // Of the pieces so far.
    Extent y_;
    std::vector<Block> blocks_;
};

} // namespace

bool StackReader::worth_a_survey(Point from, Point to) const {
    const Point middle = (from + to) * 0.5F;
    const std::span<const int> near = surveyed_index_.near(middle);
    return !findings_.explain_line(from, to) && std::count_if(near.begin(), near.end(), [&](int i) {
                                                    return contains(surveyed_[i], middle);
                                                }) < max_surveys_of_a_place;
}

bool StackReader::follow(LineReader& line, Point bars, const scanline::Sampling& sampling) {
    if (!options_.formats.intersects(Format::databar | Format::databar_expanded) ||
        !symbology::may_cross_databar(line.edges().positions))
        return false;
    bool found = false;
    const std::vector<PieceSight> sights = pieces_on(line, options_.formats);
    std::vector<Corners> from_this_line;
    for (const PieceSight& sight : sights) {
        const auto covers = [&](const Corners& area) {
            return contains(area, (sight.from + sight.to) * 0.5F);
        };
        if (!is_telling(sight, sights) || !worth_a_survey(sight.from, sight.to) ||
            std::any_of(from_this_line.begin(), from_this_line.end(), covers))
            continue;
        Survey survey(sight, bars);
        survey.run(reader_, sampling);
        from_this_line.push_back(survey.area());
        surveyed_index_.add(static_cast<int>(surveyed_.size()), survey.area());
        surveyed_.push_back(survey.area());
        for (const stacked::Stack& stack : survey.stacks()) {
            Finding finding = survey.finding_of(stack);
            if (tracing_)
                finding.trace = survey.trace_of(stack, reader_, sampling);
            findings_.add(std::move(finding));
            found = true;
        }
    }
    return found;
}

} // namespace guardbar
