#include "reader/linear/widths/addon.hpp"

#include "reader/linear/symbologies/retail_decode.hpp"
#include "reader/linear/widths/line_reader.hpp"
#include "reader/locate/outline.hpp"

#include <map>

namespace guardbar {
namespace {

constexpr int addon_lines = 15;
// If so many lines meet no bars at the right distance, there is no add-on.
constexpr int addon_probe_lines = 3;
// Blur may merge the 7 bars of two digits into 3.
constexpr int min_addon_edges = 6;
// An add-on's only check is its choice of sets, which one misread in four passes.
constexpr int addon_votes_needed = 3;
constexpr float max_five_digit_doubt = 0.7F;
constexpr float max_two_digit_doubt = 0.6F;
// Twins (1 and 7, 2 and 8) differ in ink alone, and as the first of two digits they pass the same check.
constexpr float max_unchecked_twin_doubt = 0.3F;

bool is_sure(const symbology::AddonRead& read) {
    if (read.digits.size() != 2)
        return read.doubt <= max_five_digit_doubt;
    return read.doubt <=
           (read.digits.find_first_of("1278") == 0 ? max_unchecked_twin_doubt : max_two_digit_doubt);
}

} // namespace

std::string read_addon(const locate::Pyramid& pyramid, const ScanOptions& options, const Finding& symbol) {
    LineReader reader(pyramid, options, false);
    std::map<std::string, int> votes;
    bool bars_seen = false;
    for (int index = 0; index < (bars_seen ? addon_lines : addon_probe_lines); ++index) {
        const scanline::Cut main = scanline::cut_through(symbol.outline, scanline::spread_height(index), 0);
        const Point module = (main.to - main.from) * (1 / symbol.modules);
        const int level = scanline::level_for(pyramid, length(module), 3);
        reader.measure(
            {main.to + module, main.to + module * addon_reach_modules, main.bars_at_to, main.bars_at_to},
            {.level = level, .per_pixel = length(module) < 3 ? 2 : 1, .rows = 3},
            index % 2 == 0 ? scanline::Swing::faint : scanline::Swing::bold);
        const symbology::Runs runs = reader.runs(false, symbol.inverted);
        const float module_samples = length(module) / length(reader.profile().step);
        for (int first = 1; first < static_cast<int>(runs.widths.size()); first += 2) {
            const float gap = 1 + reader.start_of_run(first, false, symbol.inverted) / module_samples;
            if (gap < min_addon_gap_modules)
                continue;
            if (gap > max_addon_gap_modules || reader.edge_count() < min_addon_edges)
                break;
            bars_seen = true;
            const auto read = symbology::decode_addon(runs, first, module_samples);
            if (read && is_sure(*read) &&
                ++votes[read->digits] >= addon_votes_needed * static_cast<int>(votes.size()))
                return read->digits;
            break;
        }
    }
    return {};
}

} // namespace guardbar
