#include "reader/linear/stacked/stacked.hpp"

#include "reader/linear/symbologies/databar_finder.hpp"

#include <algorithm>

namespace guardbar {
namespace {

using stacked::Lines;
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
// In modules around a finder. Sharpening is slow, and lines this near to each other are blurred alike.
constexpr float sharpened_probe_spacing = 7;
constexpr float min_sharpened_module_samples = 3;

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
scanline::Sampling for_sharpening(const locate::Pyramid& pyramid, float module) {
    return {.level = scanline::level_for(pyramid, module, min_sharpened_module_samples),
            .per_pixel = module < min_sharpened_module_samples ? 2 : 1,
            .rows = 5};
}

scanline::Cut probe_of_half(Point middle, Point module, Point bars) {
    return {middle - module * half_probe_reach, middle + module * half_probe_reach, bars, bars};
}

/// Rows are at right angles to their bars unless the label is tilted, so that is tried first. The direction
/// of the line that saw the piece comes from the shape of its region, which a short last row skews.
Survey survey_around(const PieceSight& sight, Point bars, LineReader& reader, const Findings& known,
                     const scanline::Sampling& sampling, Lines lines) {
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

void StackReader::Places::add(const Corners& area) {
    index_.add(static_cast<int>(areas_.size()), area);
    areas_.push_back(area);
}

int StackReader::Places::count_at(Point point) const {
    const std::span<const int> near = index_.near(point);
    return static_cast<int>(
        std::count_if(near.begin(), near.end(), [&](int i) { return contains(areas_[i], point); }));
}

bool StackReader::survey_pieces(std::vector<PieceSight> sights, Point bars,
                                const scanline::Sampling& sampling, Lines lines) {
    std::stable_sort(sights.begin(), sights.end(), [](const PieceSight& a, const PieceSight& b) {
        return a.fragment.doubt < b.fragment.doubt;
    });
    Places& failed = lines == Lines::plain ? plain_surveys_ : sharpened_surveys_;
    Places failed_for_this_line;
    bool found = false;
    for (const PieceSight& sight : sights) {
        const Point middle = (sight.from + sight.to) * 0.5F;
        if (!is_telling(sight, sights) || findings_.explain_line(sight.from, sight.to) ||
            failed.count_at(middle) >= max_surveys_of_a_place || failed_for_this_line.count_at(middle) > 0)
            continue;
        const Survey survey = survey_around(sight, bars, reader_, findings_, sampling, lines);
        if (survey.stacks().empty()) {
            failed.add(survey.area());
            failed_for_this_line.add(survey.area());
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

bool StackReader::follow_sharpened(Point middle, Point module, Point bars) {
    const scanline::Cut probe = probe_of_half(middle, module, bars);
    if (sharpened_probes_.count_at(middle) > 0 || findings_.explain_line(probe.from, probe.to))
        return false;
    const Point along = module * sharpened_probe_spacing;
    const Point down = bars * length(along);
    sharpened_probes_.add(
        {middle - along - down, middle + along - down, middle + along + down, middle - along + down});
    const scanline::Sampling sampling = for_sharpening(pyramid_, length(module));
    reader_.measure(probe, sampling);
    reader_.sharpen(length(module), 6);
    return survey_pieces(stacked::pieces_on(reader_, options_.formats), bars, sampling, Lines::sharpened);
}

bool StackReader::follow(LineReader& line, const locate::Region& region, const scanline::Sampling& sampling) {
    if (!options_.formats.intersects(Format::databar | Format::databar_expanded))
        return false;
    const std::optional<symbology::FinderPlace> finder = symbology::likeliest_finder(line.edges().positions);
    if (!finder)
        return false;
    const Point bars = unit(region.down);
    const std::vector<PieceSight> sights =
        finder->between_characters ? stacked::pieces_on(line, options_.formats) : std::vector<PieceSight>{};
    if (survey_pieces(sights, bars, sampling, Lines::plain))
        return true;

    const Point middle = line.profile().at(finder->middle);
    const Point module = squared_to(bars, line.profile().step * finder->module);
    // Low rows make small and crooked regions, whose lines end early or slant out of the row.
    if (may_be_low_stack(region, length(module))) {
        reader_.measure(probe_of_half(middle, module, bars), sampling);
        const auto again = symbology::likeliest_finder(reader_.edges().positions);
        if (again && again->between_characters &&
            survey_pieces(stacked::pieces_on(reader_, options_.formats), bars, sampling, Lines::plain))
            return true;
    }
    return options_.effort != Effort::fast && !sights.empty() && follow_sharpened(middle, module, bars);
}

} // namespace guardbar
