#include "reader/linear/stacked/stacked.hpp"

#include "reader/linear/symbologies/databar_finder.hpp"

#include <algorithm>

namespace guardbar::stacked {
namespace {

// Another raster of a place samples it in another way; more add little.
constexpr int max_rasters_of_a_place = 2;
// The sine of the angle at which a line leaves the lowest row before it has crossed a half.
constexpr float min_harmful_skew = 0.03F;
// In modules: the largest candidate that may be a DataBar Stacked, which is 50 by 13, or a part of one.
constexpr float max_low_stack_length = 90;
constexpr float max_low_stack_height = 32;
// In modules to either side of a finder: a half with its guard.
constexpr float half_probe_reach = 35;
// In modules around a finder. Sharpening is slow, and lines this near to each other are blurred alike.
constexpr float sharpened_probe_spacing = 7;
constexpr float min_sharpened_module_samples = 3;

/// Clutter often passes for one Expanded character, but seldom for both beside a finder.
bool is_telling(const PlacedPiece& placed, const std::vector<PlacedPiece>& pieces) {
    const symbology::Fragment& own = placed.fragment;
    if (own.doubt > max_piece_doubt)
        return false;
    return own.piece.format == Format::databar ||
           std::any_of(pieces.begin(), pieces.end(), [&](const PlacedPiece& other) {
               return other.way.reversed == placed.way.reversed &&
                      other.way.inverted == placed.way.inverted &&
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

bool may_be_low_stack(const locate::Candidate& candidate, float module) {
    return 2 * length(candidate.along) < max_low_stack_length * module &&
           2 * length(candidate.down) < max_low_stack_height * module;
}

/// Sharpening needs several samples in a module, and brings out noise unless rows are averaged.
LineStyle sharpened_style(const Pyramid& pyramid, float module) {
    constexpr float gain = 6;
    return {.sampling = {.level = level_for(pyramid, module, min_sharpened_module_samples),
                         .per_pixel = module < min_sharpened_module_samples ? 2 : 1,
                         .rows = 5},
            .sharpening = gain,
            .module = module};
}

Cut probe_of_half(Point middle, Point module, Point bars) {
    return {middle - module * half_probe_reach, middle + module * half_probe_reach, bars, bars};
}

/// Rows are at right angles to their bars unless the label is tilted, so that is tried first. The direction
/// of the line that saw the piece comes from the shape of its candidate, which a short last row skews.
Raster raster_around(const PlacedPiece& placed, Point bars, Scanline& line, const IsRead& is_read,
                     const LineStyle& style) {
    const Point module = (placed.to - placed.from) * (1 / static_cast<float>(placed.fragment.modules));
    const auto raster_along = [&](Point along) {
        return Raster(line, is_read, style, placed.fragment.piece.format, (placed.from + placed.to) * 0.5F,
                      along, bars);
    };
    Raster raster = raster_along(squared_to(bars, module));
    const Point first_direction = perpendicular(bars);
    bars = raster.bars();
    if (is_skewed(first_direction, bars))
        if (Raster truer = raster_along(squared_to(bars, module));
            truer.stacks().size() >= raster.stacks().size())
            raster = std::move(truer);
    return raster.stacks().empty() && is_skewed(module, bars) ? raster_along(module) : raster;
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

std::vector<Claim> StackReader::join_around(std::vector<PlacedPiece> pieces, Point bars,
                                            const LineStyle& style) {
    std::ranges::stable_sort(pieces, {}, [](const PlacedPiece& placed) { return placed.fragment.doubt; });
    Places& tried = style.sharpening > 0 ? sharpened_rasters_ : plain_rasters_;
    Places tried_for_this_line;
    const auto mark = [&](const Corners& area) {
        tried.add(area);
        tried_for_this_line.add(area);
    };
    std::vector<Claim> claims;
    const IsRead is_known = [&](Point from, Point to) {
        return is_read_(from, to) || std::ranges::any_of(claims, [&](const Claim& claim) {
                   return contains(claim.join()->outline, (from + to) * 0.5F);
               });
    };
    for (const PlacedPiece& placed : pieces) {
        const Point middle = (placed.from + placed.to) * 0.5F;
        if (!is_telling(placed, pieces) || is_read_(placed.from, placed.to) ||
            tried.count_at(middle) >= max_rasters_of_a_place || tried_for_this_line.count_at(middle) > 0)
            continue;
        const Raster raster = raster_around(placed, bars, line_, is_known, style);
        if (raster.stacks().empty())
            mark(raster.area());
        for (const Stack& stack : raster.stacks()) {
            Claim& claim = claims.emplace_back(raster.claim_of(stack));
            if (tracing_)
                claim.trace = raster.trace_of(stack, line_);
            mark(claim.join()->outline);
        }
    }
    return claims;
}

std::vector<Claim> StackReader::follow_sharpened(Point middle, Point module, Point bars) {
    const Cut probe = probe_of_half(middle, module, bars);
    if (sharpened_probes_.count_at(middle) > 0 || is_read_(probe.from, probe.to))
        return {};
    const Point along = module * sharpened_probe_spacing;
    const Point down = bars * length(along);
    sharpened_probes_.add(
        {middle - along - down, middle + along - down, middle + along + down, middle - along + down});
    const LineStyle style = sharpened_style(pyramid_, length(module));
    line_.measure(probe, style);
    return join_around(pieces_on(line_, options_.formats), bars, style);
}

std::vector<Claim> StackReader::follow(Scanline& line, const locate::Candidate& candidate) {
    if (!options_.formats.intersects(Format::databar | Format::databar_expanded))
        return {};
    const std::optional<symbology::FinderPlace> finder = symbology::likeliest_finder(line.edges().positions);
    if (!finder)
        return {};
    const Point bars = unit(candidate.down);
    const LineStyle style{line.style().sampling};
    const std::vector<PlacedPiece> pieces =
        finder->between_characters ? pieces_on(line, options_.formats) : std::vector<PlacedPiece>{};
    std::vector<Claim> claims = join_around(pieces, bars, style);

    const Point middle = line.profile().at(finder->middle);
    const Point module = squared_to(bars, line.profile().step * finder->module);
    // Low rows make small and crooked candidates, whose lines end early or slant out of the row.
    if (claims.empty() && may_be_low_stack(candidate, length(module))) {
        line_.measure(probe_of_half(middle, module, bars), style);
        const auto again = symbology::likeliest_finder(line_.edges().positions);
        if (again && again->between_characters)
            claims = join_around(pieces_on(line_, options_.formats), bars, style);
    }
    if (claims.empty() && options_.effort != Effort::fast && !pieces.empty())
        claims = follow_sharpened(middle, module, bars);
    return claims;
}

} // namespace guardbar::stacked
