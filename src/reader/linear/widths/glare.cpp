#include "reader/linear/widths/glare.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// An outermost bar has faded once it is this share of the way from an ordinary narrow bar to the paper beside
// it. Blur alone, which no neighbour offsets there, takes it up to a quarter of the way.
constexpr float max_end_fading = 0.4F;

} // namespace

bool fades_at_an_end(std::span<const float> grey, const scanline::Edges& edges, float from, float to,
                     bool inverted) {
    const auto turn_after = [&](float position) {
        return std::partition_point(edges.turns.begin(), edges.turns.end(),
                                    [&](int turn) { return static_cast<float>(turn) + 0.5F < position; });
    };
    const auto first = turn_after(std::min(from, to));
    const auto end = turn_after(std::max(from, to));
    if (first == edges.turns.begin() || end == edges.turns.end() || first == end)
        return false;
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
    return faded(first, first - 1) || faded(end - 1, end);
}

std::vector<Sighting> decode_clear_of_glare(LineReader& line) {
    std::vector<Sighting> sightings = line.decode();
    const scanline::Profile& profile = line.profile();
    std::erase_if(sightings, [&](const Sighting& sighting) {
        return lacks_check(sighting) &&
               fades_at_an_end(profile.grey, line.edges(), profile.position_of(sighting.cut.from),
                               profile.position_of(sighting.cut.to), sighting.inverted);
    });
    return sightings;
}

} // namespace guardbar
