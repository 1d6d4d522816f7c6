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
// Another survey of a place samples it in another way; more add little.
constexpr int max_surveys_of_a_place = 3;
// The sine of the angle at which a line leaves the lowest row before it has crossed a half.
constexpr float min_harmful_skew = 0.03F;
// In modules: the region of a DataBar Stacked, which is 50 by 13, with its digits or cut short.
constexpr Extent low_stack_length = {30, 90};
constexpr float max_low_stack_height = 32;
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

/// Clutter often passes for one Expanded character, but seldom for both beside a finder.
bool is_telling(const PieceSight& sight, const std::vector<PieceSight>& sights) {
    const symbology::Fragment& own = sight.fragment;
    if (own.doubt > stacked::max_piece_doubt)
        return false;
    return own.piece.format == Format::databar ||
           std::any_of(sights.begin(), sights.end(), [&](const PieceSight& other) {
               return other.reversed == sight.reversed && other.inverted == sight.inverted &&
                      other.fragment.first_run == own.last_run + 1 - symbology::finder_runs;
           });
}

/// The part of `step` that is at right angles to the bars.
Point squared_to(Point bars, Point step) {
    return step - bars * dot(step, bars);
}

bool is_skewed(Point step, Point bars) {
    return std::abs(dot(unit(step), bars)) > min_harmful_skew;
}

bool may_be_low_stack(const locate::Region& region, float module) {
    const float modules = 2 * length(region.along) / module;
    return modules > low_stack_length.low && modules < low_stack_length.high &&
           2 * length(region.down) < max_low_stack_height * module;
}

/// Parallel scanlines above and below one piece, for as long as they meet more.
class Survey {
public:
    /// `along` is one module in the direction of the lines.
    Survey(Format format, Point origin, Point along, Point bars)
        : format_(format), origin_(origin), along_(along),
          down_(bars * (cross(along, bars) > 0 ? length(along) : -length(along))),
          step_(std::max(format == Format::databar ? databar_survey_step : expanded_survey_step,
                         1 / length(along))) {}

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
        const std::vector<PieceSight> sights = pieces_on(reader, format_);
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

bool StackReader::survey_around(Format format, Point origin, Point along, Point bars,
                                const scanline::Sampling& sampling) {
    Survey survey(format, origin, along, bars);
    survey.run(reader_, sampling);
    surveyed_index_.add(static_cast<int>(surveyed_.size()), survey.area());
    surveyed_.push_back(survey.area());
    const std::vector<stacked::Stack> stacks = survey.stacks();
    for (const stacked::Stack& stack : stacks) {
        Finding finding = survey.finding_of(stack);
        if (tracing_)
            finding.trace = survey.trace_of(stack, reader_, sampling);
        findings_.add(std::move(finding));
    }
    return !stacks.empty();
}

bool StackReader::survey_pieces_on(LineReader& line, Point bars, const scanline::Sampling& sampling) {
    bool found = false;
    std::vector<PieceSight> sights = pieces_on(line, options_.formats);
    std::stable_sort(sights.begin(), sights.end(), [](const PieceSight& a, const PieceSight& b) { return a.fragment.doubt < b.fragment.doubt; });
    const auto earlier_surveys = std::ssize(surveyed_);
    for (const PieceSight& sight : sights) {
        const Point middle = (sight.from + sight.to) * 0.5F;
        const auto covers = [&](const Corners& area) { return contains(area, middle); };
        if (!is_telling(sight, sights) || !worth_a_survey(sight.from, sight.to) ||
            std::any_of(surveyed_.begin() + earlier_surveys, surveyed_.end(), covers))
            continue;
        // Rows are at right angles to their bars unless the label is tilted; the line's own direction comes
        // from the shape of its region, which a short last row skews.
        const Format format = sight.fragment.piece.format;
        const Point along = (sight.to - sight.from) * (1 / static_cast<float>(sight.fragment.modules));
        found |= survey_around(format, middle, squared_to(bars, along), bars, sampling) ||
                 (is_skewed(along, bars) && survey_around(format, middle, along, bars, sampling));
    }
    return found;
}

bool StackReader::follow(LineReader& line, const locate::Region& region, const scanline::Sampling& sampling) {
    if (!options_.formats.intersects(Format::databar | Format::databar_expanded))
        return false;
    const std::optional<symbology::FinderPlace> finder = symbology::likeliest_finder(line.edges().positions);
    if (!finder)
        return false;
    const Point bars = unit(region.down);
    if (finder->between_characters && survey_pieces_on(line, bars, sampling))
        return true;
    const Point module = line.profile().step * finder->module;
    if (!is_skewed(module, bars) || !may_be_low_stack(region, length(module)))
        return false;
    const Point middle = line.profile().at(finder->middle);
    const Point reach = squared_to(bars, module) * (survey_reach / 2);
    reader_.measure({middle - reach, middle + reach, bars, bars}, sampling);
    return survey_pieces_on(reader_, bars, sampling);
}

} // namespace guardbar
