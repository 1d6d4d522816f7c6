#include "scan/addon.hpp"
#include "scan/grey.hpp"
#include "scan/report.hpp"
#include "scan/width_pass.hpp"

namespace guardbar {
namespace {

// Most sharp symbols are read by a region's first line, and most clutter is known by its third.
constexpr int first_lines = 3;
// A region is worth more lines if one of the first crossed this many edges.
constexpr int promising_edges = 24;

int lines_per_region(Effort effort) {
    return effort == Effort::fast ? 15 : effort == Effort::normal ? 23 : 63;
}

ScanResult scan_picture(const ImageView& image, const ScanOptions& options, Trace* trace) {
    if (image.width == 0 || image.height == 0)
        return {};
    std::vector<std::uint8_t> converted;
    const locate::Pyramid pyramid(grey_plane(image, converted));
    const std::vector<locate::Region> regions = locate::find_regions(pyramid);

    Findings findings;
    WidthPass widths(pyramid, options, trace != nullptr, findings);
    std::vector<locate::Region> promising;
    for (const locate::Region& region : regions)
        if (widths.read_region(region, 0, first_lines) >= promising_edges)
            promising.push_back(region);
    for (const locate::Region& region : promising)
        widths.read_region(region, first_lines, lines_per_region(options.effort));

    std::vector<Finding> symbols = std::move(findings).reconcile();
    for (Finding& symbol : symbols)
        if (symbol.value && symbol.value->check_ok && retail.contains(symbol.value->format))
            symbol.addon = read_addon(pyramid, options, symbol);
    ScanResult result = report(std::move(symbols), options.formats, trace);
    if (trace != nullptr) {
        for (const locate::Region& region : regions)
            trace->regions.push_back(region.corners());
        if (trace->lines.empty() && !regions.empty())
            trace->lines.push_back(
                widths.trace_region(promising.empty() ? regions.front() : promising.front()));
    }
    return result;
}

} // namespace

ScanResult scan(const ImageView& image, const ScanOptions& options) {
    return scan_picture(image, options, nullptr);
}

ScanResult scan_with_trace(const ImageView& image, const ScanOptions& options, Trace& trace) {
    trace = {};
    return scan_picture(image, options, &trace);
}

} // namespace guardbar
