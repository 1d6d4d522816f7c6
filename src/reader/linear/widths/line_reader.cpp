#include "reader/linear/widths/line_reader.hpp"

#include "reader/linear/runs/lattice.hpp"
#include "reader/linear/runs/sharpen.hpp"
#include "reader/linear/symbologies/symbologies.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// Widths that are whole modules but for the error of measuring them.
constexpr float max_exact_doubt = 0.2F;

} // namespace

void LineReader::measure(const scanline::Cut& cut, const scanline::Sampling& sampling,
                         scanline::Swing swing) {
    cut_ = cut;
    band_ = sampling.band();
    scanline::sample_profile(pyramid_, cut, sampling, profile_);
    scanline::binarize(profile_.grey, edges_, swing);
}

void LineReader::sharpen(float module, float gain) {
    if (profile_.grey.empty())
        return;
    profile_.grey = scanline::sharpened(std::move(profile_.grey), module / length(profile_.step), gain);
    scanline::binarize(profile_.grey, edges_);
}

float LineReader::likely_module() const {
    std::vector<float> pairs;
    for (std::size_t i = 3; i + 1 < edges_.positions.size(); ++i)
        pairs.push_back(edges_.positions[i] - edges_.positions[i - 2]);
    if (pairs.empty())
        return 1;
    const auto narrow = pairs.begin() + std::ssize(pairs) / 8;
    std::ranges::nth_element(pairs, narrow);
    return *narrow / 2 * length(profile_.step);
}

// Inverting adds an empty run at each end, or drops the empty run that is there.
symbology::Runs LineReader::runs(bool reversed, bool inverted) {
    const std::vector<float>& positions = edges_.positions;
    widths_.assign(positions.size() + 1, 0);
    for (std::size_t i = 1; i < positions.size(); ++i)
        widths_[i] = positions[i] - positions[i - 1];
    if (reversed)
        std::reverse(widths_.begin(), widths_.end());
    const auto surplus = [&](float outer) -> std::size_t { return !inverted ? 1 : outer == 0 ? 2 : 0; };
    const std::size_t front = surplus(widths_[1]);
    const std::size_t back = std::min(surplus(widths_[widths_.size() - 2]), widths_.size() - front);
    return {std::span(widths_).subspan(front, widths_.size() - front - back),
            reversed ? profile_.ends_at_border : profile_.starts_at_border,
            reversed ? profile_.starts_at_border : profile_.ends_at_border};
}

float LineReader::start_of_run(int run, bool reversed, bool inverted) const {
    const std::vector<float>& positions = edges_.positions;
    const int last = static_cast<int>(positions.size()) - 1;
    const bool starts_dark = reversed ? positions[last] == positions[last - 1] : positions[1] == positions[0];
    const int index = std::clamp(run + (!inverted ? 0 : starts_dark ? 1 : -1), 0, last);
    return positions[reversed ? last - index : index];
}

std::vector<Sighting> LineReader::decode_edges() {
    std::vector<Sighting> sightings;
    for (const bool inverted : {false, true}) {
        for (const bool reversed : {false, true}) {
            reads_.clear();
            symbology::decode_row(runs(reversed, inverted), options_, reads_);
            for (symbology::RowRead& read : reads_)
                sightings.push_back(sighting_of(std::move(read), reversed, inverted));
        }
    }
    return sightings;
}

std::vector<Sighting> LineReader::decode() {
    const auto is_exact = [](const Sighting& sighting) { return sighting.read.doubt < max_exact_doubt; };
    std::vector<Sighting> sightings = decode_edges();
    if (!sightings.empty() && std::ranges::all_of(sightings, is_exact))
        return sightings;
    for (std::vector<float>& positions : scanline::edges_before_rounding(profile_, edges_.positions)) {
        edges_.positions.swap(positions);
        for (Sighting& exact : decode_edges()) {
            const auto same_bars = [&](const Sighting& other) {
                return dot(other.cut.from - (exact.cut.from + exact.cut.to) * 0.5F,
                           other.cut.to - (exact.cut.from + exact.cut.to) * 0.5F) < 0;
            };
            if (!is_exact(exact) || !exact.read.value.check_ok)
                continue;
            // Two lattices that differ in their values both vote, and so cancel each other.
            std::erase_if(sightings, [&](const Sighting& other) {
                return same_bars(other) && (!is_exact(other) || other.read.value == exact.read.value);
            });
            sightings.push_back(std::move(exact));
        }
        edges_.positions.swap(positions);
    }
    return sightings;
}

Sighting LineReader::sighting_of(symbology::RowRead read, bool reversed, bool inverted) const {
    const Point from = profile_.at(start_of_run(read.first_run, reversed, inverted));
    const Point to = profile_.at(start_of_run(read.last_run + 1, reversed, inverted));
    Sighting sighting{std::move(read), {from, to, cut_.bars_at(from), cut_.bars_at(to)}, band_, inverted};
    if (tracing_) {
        sighting.trace = trace(sighting.read.first_run, sighting.read.last_run, reversed, inverted);
        sighting.trace.modules = sighting.read.modules;
        sighting.trace.format = sighting.read.value.format;
        sighting.trace.text = sighting.read.value.text;
        sighting.trace.check_ok = sighting.read.value.check_ok;
    }
    return sighting;
}

LineTrace LineReader::trace(int first_run, int last_run, bool reversed, bool inverted) const {
    const auto size = static_cast<float>(profile_.grey.size());
    LineTrace line{profile_.at(reversed ? size : 0), profile_.at(reversed ? 0 : size), profile_.grey,
                   scanline::threshold_curve(edges_)};
    for (std::vector<float>* curve : {&line.profile, &line.threshold}) {
        if (reversed)
            std::reverse(curve->begin(), curve->end());
        if (inverted)
            for (float& grey : *curve)
                grey = 255 - grey;
    }
    for (int run = first_run; run <= last_run + 1; ++run) {
        const float position = start_of_run(run, reversed, inverted);
        line.edges.push_back(reversed ? size - position : position);
    }
    return line;
}

} // namespace guardbar
