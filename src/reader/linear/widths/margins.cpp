#include "reader/linear/widths/margins.hpp"

#include "reader/linear/runs/run_measures.hpp"

#include <algorithm>

namespace guardbar::widths {
namespace {

using symbology::Runs;

// An outermost bar has faded once it is this share of the way from an ordinary narrow bar to the paper beside
// it. Blur alone, which no neighbour offsets there, takes it up to a quarter of the way.
constexpr float max_end_fading = 0.4F;
// Glare brings a bar this near to the paper, and a space this far beyond it. Blur does only the first.
constexpr float slight_share_of_contrast = 0.12F;

// In modules. Blur leaves more of a narrow run than the first, and a run over the second is a wide one.
constexpr float min_like_run_modules = 0.4F;
constexpr float max_narrow_run_modules = 1.6F;
// So many runs are enough for a symbol of their own.
constexpr std::size_t runs_of_a_symbol = 37;

/// Whether like bars go on beyond the space `run`: then it may be glare or a smudge, and no quiet zone.
bool bars_resume(const Runs& runs, int run, int outwards, float module, const symbology::Part& part) {
    std::string seen;
    for (run += outwards; run > 0 && run < run_count(runs) - 1 && seen.size() < runs_of_a_symbol;
         run += outwards) {
        const float modules = runs.widths[run] / module;
        // The glare may have eaten into the first bar.
        if (modules > symbology::past_any_space_modules || (!seen.empty() && modules < min_like_run_modules))
            break;
        seen += modules > max_narrow_run_modules ? '2' : '1';
    }
    const auto has_guard = [&] {
        return std::ranges::any_of(
            part.guards, [&](std::string_view guard) { return !guard.empty() && seen.starts_with(guard); });
    };
    if (seen.size() == runs_of_a_symbol)
        return !has_guard();
    // Fewer bars tell only if they end as a symbol does.
    std::ranges::reverse(seen);
    return std::ssize(seen) >= 2 * part.telling_bars - 1 || (run % 2 == 0 && has_guard());
}

Beyond beyond_margin(const Runs& runs, int run, int outwards, float module, const symbology::Part& part) {
    if (at_border(runs, run))
        return Beyond::border;
    if (ends_at_line(runs, run, outwards, module))
        return Beyond::line;
    if (part.telling_bars > 0 && bars_resume(runs, run, outwards, module, part))
        return Beyond::bars;
    const int next = run + outwards;
    return next > 0 && next < run_count(runs) &&
                   runs.widths[next] < symbology::past_any_space_modules * module
               ? Beyond::stray_bars
               : Beyond::other;
}

Margin margin_at(const Runs& runs, int run, int outwards, float module, const symbology::Part& part) {
    return {runs.widths[run] / module, beyond_margin(runs, run, outwards, module, part)};
}

/// `lights` has the paper, then each bar and space, and then the paper again.
std::vector<int> washed_out_bars(std::span<const float> lights) {
    // A highlight that is narrow enough to move edges has faded within so many runs.
    constexpr int highlight_reach_runs = 9;
    const int last = static_cast<int>(lights.size()) - 1;
    const float paper = std::max(lights.front(), lights.back());
    const float slight = slight_share_of_contrast * (paper - std::ranges::min(lights));
    // The two ends may be lit differently.
    const auto paper_near = [&](int run) {
        return std::lerp(lights.front(), lights.back(), static_cast<float>(run) / static_cast<float>(last));
    };
    const auto outshines_a_space = [&](int bar, int outwards) {
        for (int run = bar + outwards; run >= 0 && run <= last && std::abs(run - bar) <= highlight_reach_runs;
             run += 2 * outwards)
            if (lights[bar] > lights[run] - slight)
                return true;
        return false;
    };
    bool outshines_paper = false;
    bool outshines_near_paper = false;
    for (int space = 2; space < last; space += 2) {
        outshines_paper |= lights[space] > paper + slight;
        outshines_near_paper |= lights[space] > paper_near(space) + slight;
    }
    std::vector<int> bars;
    for (int bar = 1; bar < last && outshines_near_paper; bar += 2)
        if ((outshines_paper && lights[bar] > paper - slight) ||
            (lights[bar] > paper_near(bar) - slight && outshines_a_space(bar, -1) &&
             outshines_a_space(bar, 1)))
            bars.push_back(bar);
    return bars;
}

} // namespace

Margins margins_of(const Runs& runs, const symbology::RunMatch& match, const symbology::Part& part) {
    return {margin_at(runs, match.first_run - 1, -1, match.end_modules[0], part),
            margin_at(runs, match.last_run + 1, 1, match.end_modules[1], part)};
}

Fading fading_of(const Scanline& line, float from, float to, bool inverted) {
    // Sharpening gives a faded bar its contrast back.
    const std::vector<float>& grey = line.plain_grey();
    const Edges& edges = line.edges();
    const auto turn_after = [&](float position) {
        return std::partition_point(edges.turns.begin(), edges.turns.end(),
                                    [&](int turn) { return static_cast<float>(turn) + 0.5F < position; });
    };
    const auto first = turn_after(std::min(from, to));
    const auto end = turn_after(std::max(from, to));
    if (first == edges.turns.begin() || end == edges.turns.end() || first == end)
        return {};
    const auto light = [&](auto turn) { return inverted ? -grey[*turn] : grey[*turn]; };
    std::vector<float> bars;
    for (std::ptrdiff_t i = 0; i < end - first; i += 2)
        bars.push_back(light(first + i));
    // Over half of the bars are narrow, and those are the lighter ones.
    const auto narrow = bars.begin() + std::ssize(bars) * 2 / 3;
    std::nth_element(bars.begin(), narrow, bars.end());
    const auto faded = [&](auto bar, auto paper) {
        return light(bar) - *narrow > max_end_fading * (light(paper) - *narrow);
    };
    Fading fading{{faded(first, first - 1), faded(end - 1, end)}};
    std::vector<float> lights;
    for (auto turn = first - 1; turn <= end; ++turn)
        lights.push_back(light(turn));
    for (const int bar : washed_out_bars(lights))
        fading.washed_out.push_back(static_cast<float>(first[bar - 1]) + 0.5F);
    if (from > to)
        std::swap(fading.ends[0], fading.ends[1]);
    return fading;
}

} // namespace guardbar::widths
