#include "scan/stacked.hpp"

#include "symbology/databar_finder.hpp"

#include <algorithm>

namespace guardbar {
namespace {

using stacked::PieceSight;
using stacked::Survey;

// Another survey of a place samples it in another way; more add little.
constexpr int max_surveys_of_a_place = 2;
// The sine of the angle at which a line leaves the lowest row before it has crossed a half.
constexpr float min_harmful_skew = 0.03F;
// In modules: the largest region that may be a DataBar Stacked, which is 50 by 13, or a part of one.
constexpr float max_low_stack_length = 90;
constexpr float max_low_stack_height = 32;
// In modules to either side of a finder: a half with its guard.
constexpr float half_probe_reach = 35;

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
    return 2 * length(region.along) < max_low_stack_length * module &&
           2 * length(region.down) < max_low_stack_height * module;
}

/// Sharpening needs several samples in a module, and brings out noise unless rows are averaged.
scanline::Sampling for_sharpening(const scanline::Sampling& sampling) {
    return {.level = sampling.level, .per_pixel = 2, .rows = 5};
}

/// Rows are at right angles to their bars unless the label is tilted, so that is tried first. The direction
/// of the line that saw the piece comes from the shape of its region, which a short last row skews.
Survey survey_around(const PieceSight& sight, Point bars, LineReader& reader, const Findings& known,
                     const scanline::Sampling& sampling, stacked::Lines lines) {
    const Point line = (sight.to - sight.from) * (1 / static_cast<float>(sight.fragment.modules));
    const auto survey_along = [&](Point along) {
        return Survey(reader, known, sampling, sight.fragment.piece.format, (sight.from + sight.to) * 0.5F,
                      along, bars, lines);
    };
    Survey survey = survey_along(squared_to(bars, line));
    const Point first_direction = perpendicular(bars);
    bars = survey.bars();
    if (is_skewed(first_direction, bars))
        if (Survey truer = survey_along(squared_to(bars, line));
            truer.stacks().size() >= survey.stacks().size())
            survey = std::move(truer);
    return survey.stacks().empty() && is_skewed(line, bars) ? survey_along(line) : survey;
}

} // namespace

bool StackReader::worth_a_survey(Point from, Point to, const Failures& failures) const {
    const Point middle = (from + to) * 0.5F;
    const std::span<const int> near = failures.index.near(middle);
    return !findings_.explain_line(from, to) && std::count_if(near.begin(), near.end(), [&](int i) {
                                                    return contains(failures.areas[i], middle);
                                                }) < max_surveys_of_a_place;
}

bool StackReader::survey_pieces_on(LineReader& line, float module, Point bars,
                                   const scanline::Sampling& sampling, Failures& failures) {
    bool found = false;
    std::vector<PieceSight> sights = stacked::pieces_on(line, options_.formats, failures.lines, module);
    std::stable_sort(sights.begin(), sights.end(), [](const PieceSight& a, const PieceSight& b) {
        return a.fragment.doubt < b.fragment.doubt;
    });
    const auto earlier_surveys = std::ssize(failures.areas);
    for (const PieceSight& sight : sights) {
        const Point middle = (sight.from + sight.to) * 0.5F;
        const auto covers = [&](const Corners& area) { return contains(area, middle); };
        if (!is_telling(sight, sights) || !worth_a_survey(sight.from, sight.to, failures) ||
            std::any_of(failures.areas.begin() + earlier_surveys, failures.areas.end(), covers))
            continue;
        const Survey survey = survey_around(sight, bars, reader_, findings_, sampling, failures.lines);
        if (survey.stacks().empty()) {
            failures.index.add(static_cast<int>(failures.areas.size()), survey.area());
            failures.areas.push_back(survey.area());
        }
        for (const stacked::Stack& stack : survey.stacks()) {
            Finding finding = survey.finding_of(stack);
            if (tracing_)
                finding.trace = survey.trace_of(stack, reader_);
            findings_.add(std::move(finding));
            found = true;
        }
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
    const Point module = line.profile().step * finder->module;
    if (finder->between_characters && survey_pieces_on(line, length(module), bars, sampling, plain_))
        return true;

    const Point middle = line.profile().at(finder->middle);
    const Point reach = squared_to(bars, module) * half_probe_reach;
    const scanline::Cut probe{middle - reach, middle + reach, bars, bars};
    // Low rows make small and crooked regions, whose lines end early or slant out of the row.
    if (may_be_low_stack(region, length(module))) {
        reader_.measure(probe, sampling);
        const auto again = symbology::likeliest_finder(reader_.edges().positions);
        if (again && again->between_characters &&
            survey_pieces_on(reader_, length(module), bars, sampling, plain_))
            return true;
    }
    if (options_.effort == Effort::fast || !finder->between_characters ||
        !worth_a_survey(probe.from, probe.to, sharpened_))
        return false;
    reader_.measure(probe, for_sharpening(sampling));
    return survey_pieces_on(reader_, length(module), bars, for_sharpening(sampling), sharpened_);
}

} // namespace guardbar
