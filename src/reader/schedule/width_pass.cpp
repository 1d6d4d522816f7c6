#include "reader/schedule/width_pass.hpp"

#include "reader/linear/widths/glare.hpp"
#include "reader/locate/outline.hpp"
#include "reader/schedule/known_symbol.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// In half-lengths of the region. Glare or wide bars may leave half of a symbol out of it, so some lines go
// far past.
constexpr float usual_line_reach = 1.3F;
constexpr float long_line_reach = 2.1F;
// Lines closer than this see the same pixels.
constexpr float min_line_spacing_px = 2;
// Finer sampling than this adds nothing, even to a symbol of 300 modules.
constexpr float enough_region_samples = 700;
// Below this length a symbol may have modules under 2 pixels, whose edges need samples between the pixels.
constexpr float short_region_px = 200;
// UPC-E has 34 edges and short ITF 28; blur hides some.
constexpr int min_symbol_edges = 20;
// One row keeps creased and curved bars sharp; so many subdue noise.
constexpr int line_rows = 3;
// Three bands of this share of a symbol's height share no pixel. So many rows leave a sixth of the grain.
constexpr float band_share = 0.3F;
constexpr int max_averaged_rows = 36;
constexpr float explained_share = 0.7F;
// Room for a quiet zone, as a share of the symbol's length, and in modules.
constexpr float canvass_margin = 0.05F;
constexpr float canvass_margin_modules = 12;

// See docs/accuracy.md.
constexpr float clean_confidence = 0.9999F;
constexpr float doubtful_confidence = 0.999F;

int canvass_lines(Effort effort) {
    return effort == Effort::max ? 32 : 14;
}

// UPC-E of number system 1 has the very bars of an EAN-13's left half.
bool may_be_part(const Sighting& sighting) {
    const symbology::Value& value = sighting.read.value;
    return lacks_check(sighting) || (value.format == Format::upc_e && value.text[0] == '1');
}

bool same_symbol(const Corners& outline, const scanline::Cut& cut) {
    const float ratio =
        2 * length(cut.to - cut.from) / (length(outline[1] - outline[0]) + length(outline[2] - outline[3]));
    return ratio > 0.8F && ratio < 1.25F && contains(outline, (cut.from + cut.to) * 0.5F);
}

} // namespace

scanline::Sampling WidthPass::sampling_for(const locate::Region& region) const {
    const float size = 2 * length(region.along);
    const int level = std::max(region.level - 1, scanline::level_for(pyramid_, size, enough_region_samples));
    return {.level = level, .per_pixel = size < short_region_px * static_cast<float>(1 << level) ? 2 : 1};
}

bool WidthPass::is_settled(const locate::Region& region) const {
    return findings_.share_explained(region) >= explained_share;
}

int WidthPass::probe(const locate::Region& region) {
    const Point bars = unit(region.down);
    constexpr int hopeless_edges = 4;
    int most_edges = 0;
    for (const float v : {0.F, 0.4F, -0.4F}) {
        reader_.measure({region.at(-1, v), region.at(1, v), bars, bars},
                        {.level = sampling_for(region).level});
        most_edges = std::max(most_edges, reader_.edge_count());
        if (most_edges > min_symbol_edges || (v > 0 && most_edges < hopeless_edges))
            break;
    }
    return most_edges;
}

void WidthPass::measure_region_line(const locate::Region& region, int index, float reach) {
    sampling_ = sampling_for(region);
    sampling_.rows = index % 2 == 0 ? line_rows : 1;

    const float v = 2 * scanline::spread_height(index) - 1;
    const Point bars = unit(region.down);
    swing_ = index % 4 == 2 ? scanline::Swing::bold : scanline::Swing::faint;
    reader_.measure({region.at(-reach, v), region.at(reach, v), bars, bars}, sampling_, swing_);
}

std::vector<Sighting> WidthPass::decode_region_line(const locate::Region& region, int index) {
    const bool is_long = index % 3 == 1;
    measure_region_line(region, index, is_long ? long_line_reach : usual_line_reach);
    if (reader_.edge_count() < min_symbol_edges)
        return {};
    std::vector<Sighting> sightings = decode_clear_of_glare(reader_);
    if (is_long || std::ranges::none_of(sightings, may_be_part))
        return sightings;
    // Only the bars beyond its quiet zones show that such a symbol is a part of a longer one.
    measure_region_line(region, index, long_line_reach);
    return decode_clear_of_glare(reader_);
}

void WidthPass::read_region(const locate::Region& region, int first, int last) {
    const float height = 2 * length(region.down) / static_cast<float>(1 << std::max(region.level - 1, 0));
    last = std::min(last, 1 + static_cast<int>(height / min_line_spacing_px));
    bool changed = true;
    for (int index = first; index < last; ++index) {
        if (changed && is_settled(region))
            break;
        changed = false;
        for (Sighting& sighting : decode_region_line(region, index)) {
            count(std::move(sighting), sampling_);
            changed = true;
        }
        changed = changed || stacks_.follow(reader_, region, sampling_);
    }
}

LineTrace WidthPass::trace_region(const locate::Region& region) {
    measure_region_line(region, 0, long_line_reach);
    return reader_.trace(1, reader_.edge_count() - 1, false, false);
}

std::vector<Sighting> WidthPass::decode() {
    std::vector<Sighting> sightings = decode_clear_of_glare(reader_);
    if (gain_ > 0)
        std::erase_if(sightings, [](const Sighting& s) { return retail.contains(s.read.value.format); });
    return sightings;
}

float WidthPass::likeness(const locate::Region& region, int edges) {
    const float module = 2 * length(region.along) / std::max(1.8F * edges, 60.F);
    const Point bars = unit(region.down);
    const Point step = bars * module;
    std::vector<float> a(std::min(3 * edges + 40, 400)), b(a.size());
    const scanline::Sampling sampling{.level = scanline::level_for(pyramid_, module, 1.5F)};
    float best = -1;
    for (float v : {0.F, 0.4F, -0.4F}) {
        scanline::sample_evenly(pyramid_, {region.at(-1, v) - step, region.at(1, v) - step, bars, bars},
                                sampling, a);
        scanline::sample_evenly(pyramid_, {region.at(-1, v) + step, region.at(1, v) + step, bars, bars},
                                sampling, b);
        float ab = 0, aa = 1;
        for (std::size_t i = 1; i < a.size(); ++i) {
            const float x = a[i] - a[i - 1], y = b[i] - b[i - 1];
            ab += 2 * x * y;
            aa += x * x + y * y;
        }
        best = std::max(best, ab / aa);
    }
    return best;
}

void WidthPass::read_bands(const locate::Region& region) {
    const Point bars = unit(region.down);
    for (const auto& [v, gain] :
         {std::pair{0.0F, 0.F}, {0.F, 2.5F}, {-0.55F, 0.F}, {0.3F, 5.F}, {0.55F, 0.F}, {-0.3F, 1.2F}}) {
        if (is_settled(region))
            break;
        sampling_ = sampling_for(region);
        const float rows = band_share * 2 * length(region.down) / static_cast<float>(1 << sampling_.level);
        sampling_.rows = std::clamp(static_cast<int>(rows), line_rows, max_averaged_rows);
        if (sampling_.rows <= line_rows && gain == 0)
            continue;
        gain_ = gain;
        if (gain > 0)
            sampling_.per_pixel = 2;
        swing_ = v < 0 || gain > 0 ? scanline::Swing::faint : scanline::Swing::bold;
        reader_.measure({region.at(-long_line_reach, v), region.at(long_line_reach, v), bars, bars},
                        sampling_, swing_);
        if (gain > 0)
            reader_.sharpen(reader_.likely_module(), gain);
        for (Sighting& sighting : decode())
            count(std::move(sighting), sampling_);
    }
    gain_ = 0;
}

WidthPass::Poll* WidthPass::poll_of(const scanline::Cut& cut) {
    for (const int i : poll_index_.near((cut.from + cut.to) * 0.5F))
        if (same_symbol(polls_[i].extent.outline(), cut))
            return &polls_[i];
    return nullptr;
}

void WidthPass::count(Sighting sighting, const scanline::Sampling& sampling) {
    if (findings_.explain_line(sighting.cut.from, sighting.cut.to))
        return;
    const float modules = sighting.read.modules;
    Poll* poll = poll_of(sighting.cut);
    bool is_new = false;
    if (poll == nullptr) {
        scanline::Extent extent(pyramid_, sighting.cut, modules, sighting.band);
        poll = poll_of(scanline::cut_through(extent.outline(), 0.5F, 0));
        is_new = poll == nullptr;
        if (is_new) {
            std::ranges::copy(extent.neighbours(), std::back_inserter(neighbours_));
            poll_index_.add(static_cast<int>(polls_.size()), extent.outline());
            poll = &polls_.emplace_back(Poll{std::move(extent)});
        }
    }
    if (poll->extent.holds(sighting.cut, sighting.band))
        poll->ballot.add(std::move(sighting));
    if (is_new)
        canvass(*poll, sampling, modules);
    close_if_decided(*poll);
}

void WidthPass::canvass(Poll& poll, scanline::Sampling sampling, float modules) {
    const Corners& outline = poll.extent.outline();
    const float margin = canvass_margin + canvass_margin_modules / modules;
    const float height = std::min(length(outline[3] - outline[0]), length(outline[2] - outline[1]));
    const int band_rows = std::min(sampling.rows, static_cast<int>(band_share * height) >> sampling.level);
    // A wrong check digit is more often a misread than a misprint, so it does not end the search early.
    for (int index = 1; index <= canvass_lines(options_.effort) &&
                        !(poll.ballot.decided() && poll.ballot.leader().best.read.value.check_ok);
         ++index) {
        sampling.rows = band_rows > line_rows ? band_rows : index % 4 == 0 ? 1 : line_rows;
        const float room = band_rows > line_rows ? 1 - sampling.band() / height : 1;
        reader_.measure(
            scanline::cut_through(outline, 0.5F + room * (scanline::spread_height(index) - 0.5F), margin),
            sampling, swing_);
        if (gain_ > 0)
            reader_.sharpen(length(outline[1] - outline[0]) / modules, gain_);
        for (Sighting& sighting : decode())
            if (same_symbol(outline, sighting.cut) && poll.extent.holds(sighting.cut, sighting.band))
                poll.ballot.add(std::move(sighting));
    }
}

void WidthPass::close_if_decided(Poll& poll) {
    if (poll.closed || !poll.ballot.decided())
        return;
    poll.closed = true;
    const Tally& leader = poll.ballot.leader();
    Finding symbol{.outline = poll.extent.outline(),
                   .value = leader.best.read.value,
                   .modules = leader.best.read.modules,
                   .inverted = leader.best.inverted,
                   .confidence = poll.ballot.beyond_doubt() ? clean_confidence : doubtful_confidence,
                   .trace = leader.best.trace};
    if (options_.effort != Effort::fast && retail.contains(leader.best.read.value.format) &&
        !(poll.ballot.beyond_doubt() && symbol.is_read()))
        confirm_by_fit(pyramid_, poll.extent, options_, tracing_, poll.ballot.stands_alone(), fitter_,
                       symbol);
    findings_.add(std::move(symbol));
}

} // namespace guardbar
