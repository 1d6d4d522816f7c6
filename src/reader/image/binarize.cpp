#include "reader/image/binarize.hpp"

#include "reader/simd/dense.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace guardbar {
namespace {

// A swing is a bar if it passes both limits. Blur leaves a narrow bar a fraction of the full contrast.
constexpr float min_swing_grey = 4;
constexpr float faint_swing_of_contrast = 0.13F;
constexpr float bold_swing_of_contrast = 0.25F;
// Contrast is taken over three blocks, which reach across a quiet zone to the bars.
constexpr int contrast_block_samples = simd::range_block_samples;
// Turns to either side from which white and black are taken: about one character.
constexpr int envelope_turns = 4;
// A faint bar never reaches the middle grey; its edges are taken this far into its own swing.
constexpr float min_crossing_of_swing = 0.3F;

using simd::GreyRange;

/// `extremes` has the grey of each turn, with the first and the last repeated `envelope_turns` times.
float threshold_after(const std::vector<float>& extremes, int turn) {
    const float* own = &extremes[turn + envelope_turns];
    const auto [dark, light] = std::minmax(own[0], own[1]);
    GreyRange around{dark, light};
    for (int step = 1; step < envelope_turns; ++step)
        around = {std::min(around.low, std::min(own[-step], own[1 + step])),
                  std::max(around.high, std::max(own[-step], own[1 + step]))};
    const float margin = min_crossing_of_swing * (light - dark);
    return std::min(std::max((around.low + around.high) / 2, dark + margin), light - margin);
}

} // namespace

void find_turns(std::span<const float> grey, float min_swing, std::vector<int>& turns, Swing swing) {
    turns.clear();
    const float share = swing == Swing::bold ? bold_swing_of_contrast : faint_swing_of_contrast;
    const int size = static_cast<int>(grey.size());
    // There is an empty block at each end.
    std::vector<GreyRange> ranges(size / contrast_block_samples + 3);
    simd::ranges_of_blocks(grey, &ranges[1]);
    float heading = 0; // +1 while rising, -1 while falling, 0 before the first swing
    int extreme = 0;
    int lowest = 0;
    for (int start = 0; start < size; start += contrast_block_samples) {
        const GreyRange* around = &ranges[start / contrast_block_samples];
        const auto [before, here, after] = std::tie(around[0], around[1], around[2]);
        const float contrast =
            std::max({before.high, here.high, after.high}) - std::min({before.low, here.low, after.low});
        const float least = std::max(min_swing, share * contrast);
        const int end = std::min(start + contrast_block_samples, size);
        int i = start;
        for (; i < end && heading == 0; ++i) {
            extreme = grey[i] > grey[extreme] ? i : extreme;
            lowest = grey[i] < grey[lowest] ? i : lowest;
            if (grey[extreme] - grey[lowest] > least) {
                heading = extreme > lowest ? 1 : -1;
                turns.push_back(std::min(extreme, lowest));
                extreme = std::max(extreme, lowest);
            }
        }
        float best = heading * grey[extreme];
        // Most of a line is plain, and holds neither a turn nor a new extreme.
        if (const auto [low, high] = std::minmax({heading * here.low, heading * here.high});
            high <= best && best - low <= least)
            i = end;
        for (; i < end; ++i) {
            const float value = heading * grey[i];
            extreme = value > best ? i : extreme;
            best = std::max(best, value);
            if (best - value > least) {
                turns.push_back(extreme);
                heading = -heading;
                extreme = i;
                best = -value;
            }
        }
    }
    if (heading != 0)
        turns.push_back(extreme);
}

void binarize(std::span<const float> grey, Edges& edges, Swing swing) {
    find_turns(grey, min_swing_grey, edges.turns, swing);
    const std::vector<int>& turns = edges.turns;
    const bool starts_dark = !turns.empty() && grey[turns[0]] < grey[turns[1]];
    edges.positions.assign(starts_dark ? 2 : 1, 0);
    edges.levels.assign(edges.positions.size(), 0);
    const int count = static_cast<int>(turns.size());
    std::vector<float> extremes(count == 0 ? 0 : count + 2 * envelope_turns);
    for (int i = 0; i < static_cast<int>(extremes.size()); ++i)
        extremes[i] = grey[turns[std::clamp(i - envelope_turns, 0, count - 1)]];
    edges.positions.reserve(count + 4);
    edges.levels.reserve(count + 4);
    for (int turn = 0; turn + 1 < count; ++turn) {
        const float level = threshold_after(extremes, turn);
        const float heading = grey[turns[turn]] < level ? 1 : -1;
        int i = turns[turn];
        while (heading * grey[i + 1] < heading * level)
            ++i;
        edges.positions.push_back(static_cast<float>(i) + 0.5F + (level - grey[i]) / (grey[i + 1] - grey[i]));
        edges.levels.push_back(level);
    }
    if (!turns.empty())
        std::fill_n(edges.levels.begin(), starts_dark ? 2 : 1, edges.levels[starts_dark ? 2 : 1]);
    const std::size_t bounds = edges.positions.size() + 2 - edges.positions.size() % 2;
    edges.positions.resize(bounds, static_cast<float>(grey.size()));
    edges.levels.resize(bounds, float{edges.levels.back()});
}

std::vector<float> threshold_curve(const Edges& edges) {
    std::vector<float> curve(static_cast<std::size_t>(edges.positions.back()));
    std::size_t next = 1;
    for (std::size_t i = 0; i < curve.size(); ++i) {
        const float position = static_cast<float>(i) + 0.5F;
        while (edges.positions[next] < position)
            ++next;
        const float share =
            (position - edges.positions[next - 1]) / (edges.positions[next] - edges.positions[next - 1]);
        curve[i] = std::lerp(edges.levels[next - 1], edges.levels[next], share);
    }
    return curve;
}

} // namespace guardbar
