#include "reader/linear/widths/addon_widths.hpp"

#include "reader/linear/symbologies/retail.hpp"

namespace guardbar::widths {
namespace {

// Blur may merge the 7 bars of two digits into 3.
constexpr int min_addon_edges = 6;
// With fewer pixels to a module, edges need samples between the pixels.
constexpr float ample_module_px = 3;

} // namespace

AddonLine scan_for_addon(const Pyramid& pyramid, const Cut& main, float modules, bool inverted, Swing swing) {
    const Point module = (main.to - main.from) * (1 / modules);
    Scanline line(pyramid);
    line.measure({main.to + module, main.to + module * symbology::addon_reach_modules, main.bars_at_to,
                  main.bars_at_to},
                 {{.level = level_for(pyramid, length(module), ample_module_px),
                   .per_pixel = length(module) < ample_module_px ? 2 : 1,
                   .rows = 3},
                  swing});
    const Way way{.inverted = inverted};
    const symbology::Runs runs = line.runs(way);
    const float module_samples = length(module) / length(line.profile().step);
    for (int first = 1; first < std::ssize(runs.widths) && line.edge_count() >= min_addon_edges; first += 2) {
        const float gap = 1 + line.start_of_run(first, way) / module_samples;
        if (gap < symbology::min_addon_gap_modules)
            continue;
        if (gap > symbology::max_addon_gap_modules)
            break;
        std::optional<symbology::RunMatch> match = symbology::decode_addon(runs, first, module_samples);
        if (!match)
            return {true};
        Claim claim = claim_on(line, way, std::move(*match), symbology::addon, false);
        claim.margins[0] = {gap};
        return {true, std::move(claim)};
    }
    return {};
}

} // namespace guardbar::widths
