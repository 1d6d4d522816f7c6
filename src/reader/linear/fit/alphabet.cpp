#include "reader/linear/fit/alphabet.hpp"

#include "reader/simd/min_plus.hpp"

#include <algorithm>
#include <numeric>

namespace guardbar::fit {
namespace {

std::uint8_t class_index(std::vector<std::vector<std::uint8_t>>& classes,
                         const std::vector<std::uint8_t>& key) {
    const auto index = std::find(classes.begin(), classes.end(), key) - classes.begin();
    if (index == std::ssize(classes))
        classes.push_back(key);
    return static_cast<std::uint8_t>(index);
}

// Relative to the entry for the position at which the character ends; a slip stretches it evenly.
std::vector<std::int32_t> offsets_in_edge_table(const Alphabet& alphabet, int step) {
    const int length = alphabet.halves * ticks_per_module / halves_per_module;
    std::vector<std::int32_t> offsets;
    for (int character = 0; character < alphabet.size(); ++character) {
        for (int slip = -simd::max_slip; slip <= simd::max_slip; ++slip) {
            for (int edge = 0; edge < alphabet.runs; ++edge) {
                const int stretched = alphabet.edges_of(character)[edge] * (length + slip * step);
                const int tick = (2 * stretched + alphabet.halves) / (2 * alphabet.halves);
                const int row = 2 * (tick % step) + (alphabet.starts_bar(edge) ? 1 : 0);
                offsets.push_back(row * edge_table_row + tick / step - slip);
            }
        }
    }
    return offsets;
}

} // namespace

Alphabet::Alphabet(const std::vector<Pattern>& patterns, bool bar_first, int depth)
    : starts_with_bar(bar_first), runs(static_cast<int>(patterns[0].halves.size())),
      halves(std::reduce(patterns[0].halves.begin(), patterns[0].halves.end())) {
    for (const Pattern& pattern : patterns) {
        values.push_back(pattern.value);
        std::exclusive_scan(pattern.halves.begin(), pattern.halves.end(), std::back_inserter(edges), 0);
        const std::span<const std::uint8_t> own = edges_of(size() - 1);
        head_of.push_back(class_index(heads, {own.begin() + 1, own.begin() + std::min(runs, depth + 1)}));
        std::vector<std::uint8_t> tail;
        for (int edge = runs - 1; edge >= std::max(runs - depth, 0); --edge)
            tail.push_back(static_cast<std::uint8_t>(halves - own[edge]));
        tail_of.push_back(class_index(tails, tail));
    }
    for (const Step step : {Step::half_module, Step::quarter_module})
        table_offsets[static_cast<int>(step)] = offsets_in_edge_table(*this, ticks_of(step));
}

} // namespace guardbar::fit
