#include "reader/schedule/picture_scan.hpp"

#include "reader/image/grey.hpp"
#include "reader/judge/report.hpp"
#include "reader/judge/unread.hpp"
#include "reader/linear/widths/addon.hpp"
#include "reader/schedule/addon_fit.hpp"
#include "reader/schedule/fit_pass.hpp"

namespace guardbar {
namespace {

// Most sharp symbols are read by a region's first line, and most clutter is known by its third.
constexpr int first_lines = 3;
// The log odds at which a region gets those lines, at which it gets more, and at which it gets all.
constexpr float odds_for_first_lines = -3.5F;
constexpr float odds_for_rows = -1.5F;
constexpr float odds_for_more_lines = -0.5F;
constexpr float odds_for_all_lines = 1;
// Blur leaves a short symbol about this many edges.
constexpr int min_rippled_edges = 7;
// Without a fit to tell, a region with these log odds is taken for a barcode.
constexpr float suspect_odds = 0.5F;
// Widths cannot read an add-on that is more blurred than this.
constexpr float max_width_blur_modules = 0.8F;
constexpr float read_region_share = 0.5F;

float lines_per_region(Effort effort) {
    return effort == Effort::fast ? 15 : effort == Effort::normal ? 23 : 63;
}

// Sharp symbols have 30 edges or more, and clutter mostly fewer.
float odds_of_sharp_symbol(const locate::Region& region, int edges, Effort effort) {
    constexpr float usual_edges = 30;
    constexpr int ample_edges = 50;
    constexpr float bonus_of_max_effort = 2;
    return region.promise +
           1.5F * std::log(static_cast<float>(std::min(edges + 1, ample_edges)) / usual_edges) +
           (effort == Effort::max ? bonus_of_max_effort : 0);
}

} // namespace

PictureScan::PictureScan(const ImageView& image, const ScanOptions& options, Trace* trace)
    : options_(options), trace_(trace), pyramid_(grey_plane(image, converted_)),
      widths_(pyramid_, options, trace != nullptr, fitter_, findings_) {
    std::ranges::copy(locate::find_regions(pyramid_), std::back_inserter(regions_));
}

void PictureScan::read_row(const Corners& row, const locate::Region& whole) {
    const locate::Region region = locate::region_of_row(row, whole);
    const auto is_same = [&](const locate::Region* other) {
        return length(other->centre - region.centre) < length(region.down) &&
               length(other->down) < 2 * length(region.down) &&
               length(other->along) > 0.9F * length(region.along);
    };
    if (widths_.is_settled(region) || std::ranges::any_of(rippled_, is_same))
        return;
    const int edges = widths_.probe(region);
    if (edges < min_rippled_edges)
        return;
    rippled_.push_back(&regions_.emplace_back(region));
    const float likeness = widths_.likeness(region, edges);
    if (likeness < 0.75F) {
        rippled_.pop_back();
        return;
    }
    regions_.back().promise = 0.5F;
    widths_.read_region(region, 0, 3);
    widths_.read_bands(region);
}

void PictureScan::read_neighbours(const locate::Region& region) {
    for (std::vector<Corners> rows; !(rows = widths_.take_neighbours()).empty();)
        for (const Corners& row : rows)
            read_row(row, region);
}

void PictureScan::read_rows(const locate::Region& region, int edges) {
    const float modules = std::max(1.8F * static_cast<float>(edges), 80.0F);
    const scanline::Rows rows(pyramid_, region.corners(), modules, 4);
    for (int row = 0; row < rows.size(); ++row)
        if (const std::optional<Corners> part = rows.straight_part(row))
            read_row(*part, region);
}

void PictureScan::read_by_widths() {
    std::vector<std::pair<float, const locate::Region*>> likely;
    for (std::size_t i = 0, located = regions_.size(); i < located; ++i) {
        const locate::Region& region = regions_[i];
        if (widths_.is_settled(region))
            continue;
        const int edges = widths_.probe(region);
        const float odds = odds_of_sharp_symbol(region, edges, options_.effort);
        if (edges >= min_rippled_edges)
            rippled_.push_back(&region);
        if (odds > suspect_odds && options_.effort == Effort::fast)
            findings_.add({.outline = region.corners()});
        if (odds > odds_for_first_lines)
            widths_.read_region(region, 0, first_lines);
        read_neighbours(region);
        if (odds > odds_for_rows && !widths_.is_settled(region))
            read_rows(region, edges);
        read_neighbours(region);
        if (odds > odds_for_more_lines)
            likely.emplace_back(odds, &region);
    }
    std::ranges::stable_sort(likely, std::greater(), [](const auto& entry) { return entry.first; });
    for (const auto& [odds, region] : likely) {
        const float share = std::exp(std::min(odds - odds_for_all_lines, 0.0F));
        widths_.read_region(*region, first_lines,
                            static_cast<int>(share * lines_per_region(options_.effort)));
        widths_.read_bands(*region);
        read_neighbours(*region);
    }
    for (const float coherence : {0.5F, 0.3F})
        for (const locate::Region& region : locate::find_regions(pyramid_, coherence)) {
            if (widths_.is_settled(region))
                continue;
            const int edges = widths_.probe(region);
            if (edges >= 20)
                read_rows(region, edges);
            read_neighbours(region);
        }
    if (findings_.reads() > 0)
        return;
    for (const locate::Region& region : locate::whole_picture(pyramid_.plane(0)))
        widths_.read_region(region, 0, first_lines);
}

float PictureScan::read_by_fit(float budget) {
    return FitPass(pyramid_, options_, trace_ != nullptr, fitter_, findings_).read_regions(rippled_, budget);
}

std::vector<const locate::Region*> PictureScan::unread_regions() const {
    std::vector<const locate::Region*> unread = rippled_;
    std::erase_if(unread, [&](const locate::Region* region) {
        return findings_.share_explained(*region) >= read_region_share;
    });
    return unread;
}

void PictureScan::add_addon(Finding& symbol) {
    if (symbol.blur_modules < max_width_blur_modules)
        symbol.addon = read_addon(pyramid_, options_, symbol);
    if (symbol.addon.empty() && options_.effort != Effort::fast)
        symbol.addon = fit_addon(pyramid_, options_, symbol, fitter_);
}

ScanResult PictureScan::finish() && {

    std::vector<Finding> symbols = std::move(findings_).reconcile();
    for (Finding& symbol : symbols) {
        if (!symbol.value)
            symbol.reason = reason_for(symbol, pyramid_.plane(0));
        else if (symbol.is_read() && retail.contains(symbol.value->format))
            add_addon(symbol);
    }
    ScanResult result = report(std::move(symbols), options_, trace_);
    if (trace_ != nullptr) {
        for (const locate::Region& region : regions_)
            trace_->regions.push_back(region.corners());
        if (trace_->lines.empty() && !regions_.empty())
            trace_->lines.push_back(
                widths_.trace_region(rippled_.empty() ? regions_.front() : *rippled_.front()));
    }
    return result;
}

} // namespace guardbar
