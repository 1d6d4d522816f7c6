#include "reader/linear/widths/widths.hpp"

#include "reader/linear/widths/margins.hpp"

#include <algorithm>

namespace guardbar::widths {
namespace {

bool is_exact(const Claim& claim) {
    return claim.widths()->doubt < symbology::max_exact_doubt;
}

/// `runs` has a bit for each run from `first` on.
bool lies_in_runs(float position, const Scanline& line, Way way, int first, std::uint64_t runs) {
    for (int run = first; runs != 0; ++run, runs >>= 1)
        if (runs % 2 == 1 &&
            (line.start_of_run(run, way) < position) != (line.start_of_run(run + 1, way) < position))
            return true;
    return false;
}

std::vector<Claim> claims_on_edges(Scanline& line, const ScanOptions& options, bool tracing) {
    std::vector<Claim> claims;
    std::vector<symbology::RunMatch> matches;
    for (const Way way : all_ways) {
        matches.clear();
        match_runs(line.runs(way), options, matches);
        for (symbology::RunMatch& match : matches) {
            const symbology::Symbology& symbology = symbology::row_of(match.value.format);
            claims.push_back(claim_on(line, way, std::move(match), symbology, tracing));
        }
    }
    return claims;
}

} // namespace

void match_runs(const symbology::Runs& runs, const ScanOptions& options,
                std::vector<symbology::RunMatch>& matches) {
    for (const symbology::Symbology* row : symbology::table())
        if (row->widths.decode != nullptr && options.formats.intersects(row->widths.serves | row->format))
            row->widths.decode(runs, options, matches);
}

Claim claim_of(const symbology::Runs& runs, symbology::RunMatch match,
               const symbology::Symbology& symbology) {
    // A symbology that needs no quiet zones need not measure its ends.
    const Margins margins = match.end_modules[0] > 0 ? margins_of(runs, match, symbology.part) : Margins{};
    return {.symbology = &symbology,
            .value = std::move(match.value),
            .modules = match.modules,
            .bars = (match.last_run - match.first_run) / 2 + 1,
            .margins = margins,
            .evidence = WidthEvidence{match.doubt, match.twin_doubt}};
}

Claim claim_on(Scanline& line, Way way, symbology::RunMatch match, const symbology::Symbology& symbology,
               bool tracing) {
    const int first = match.first_run;
    const int last = match.last_run;
    const std::uint64_t twin_runs = match.twin_runs;
    LineTrace trace;
    if (tracing) {
        trace = line.trace(first, last, way);
        trace.name(match.value, match.modules);
    }
    Claim claim = claim_of(line.runs(way), std::move(match), symbology);
    claim.cut = line.cut_of(first, last, way);
    claim.band = line.style().sampling.band();
    claim.inverted = way.inverted;
    claim.trace = std::move(trace);
    std::get<WidthEvidence>(claim.evidence).sharpened = line.style().sharpening > 0;
    const Fading fading =
        fading_of(line, line.start_of_run(first, way), line.start_of_run(last + 1, way), way.inverted);
    claim.margins[0].fades = fading.ends[0];
    claim.margins[1].fades = fading.ends[1];
    std::get<WidthEvidence>(claim.evidence).is_washed_out =
        std::ranges::any_of(fading.washed_out, [&](float bar) {
            return !symbology.has_twins || lies_in_runs(bar, line, way, first, twin_runs);
        });
    return claim;
}

std::vector<Claim> claims_on(Scanline& line, const ScanOptions& options, bool tracing) {
    std::vector<Claim> claims = claims_on_edges(line, options, tracing);
    if (line.style().sharpening > 0 || (!claims.empty() && std::ranges::all_of(claims, is_exact)))
        return claims;
    line.on_each_lattice([&] {
        for (Claim& exact : claims_on_edges(line, options, tracing)) {
            if (!is_exact(exact) || !exact.value || !exact.value->check_ok)
                continue;
            // It replaces what the rounded edges gave. Lattices that differ in their values both stay.
            const Point middle = (exact.cut.from + exact.cut.to) * 0.5F;
            std::erase_if(claims, [&](const Claim& other) {
                return dot(other.cut.from - middle, other.cut.to - middle) < 0 &&
                       (!is_exact(other) || other.value == exact.value);
            });
            claims.push_back(std::move(exact));
        }
    });
    return claims;
}

} // namespace guardbar::widths
