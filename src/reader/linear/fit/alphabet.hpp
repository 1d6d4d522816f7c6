#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

namespace guardbar::fit {

/// Edges lie on half modules, so that wide bars may be 2.5 modules.
inline constexpr int halves_per_module = 2;

/// The search's table of edge costs has an entry for every tick, and a row for each kind of edge and each
/// tick within a step.
inline constexpr int ticks_per_module = 8;
inline constexpr int max_layout_modules = 480;
inline constexpr int edge_table_row = 2000;

/// How far apart the search's positions are.
enum class Step : std::uint8_t { half_module, quarter_module };

constexpr int ticks_of(Step step) {
    return step == Step::half_module ? 4 : 2;
}

/// A character as a symbology's table gives it.
struct Pattern {
    int value = -1;          ///< -1 for a guard, which says nothing.
    std::vector<int> halves; ///< The widths of its runs.
};

/// The characters that may stand in one place of a symbol. All are equally long and have as many runs.
/// A character owns the edge at the start of each of its runs.
struct Alphabet {
    /// Blur couples the last `depth` edges of a character with the first `depth` inner edges of the next.
    Alphabet(const std::vector<Pattern>& patterns, bool bar_first, int depth);

    int size() const { return static_cast<int>(values.size()); }
    float modules() const { return static_cast<float>(halves) / halves_per_module; }
    std::span<const std::uint8_t> edges_of(int character) const {
        return std::span(edges).subspan(static_cast<std::size_t>(character) * runs, runs);
    }
    bool starts_bar(int edge) const { return (edge % 2 == 0) == starts_with_bar; }

    bool starts_with_bar;
    int runs;
    int halves;
    std::vector<int> values;
    std::vector<std::uint8_t> edges; ///< In half modules from the character's start.

    /// Characters that begin alike share a head: their first inner edges, from the start.
    std::vector<std::vector<std::uint8_t>> heads;
    std::vector<std::uint8_t> head_of;
    /// Characters that end alike share a tail: their last edges, back from the end.
    std::vector<std::vector<std::uint8_t>> tails;
    std::vector<std::uint8_t> tail_of;

    /// For each Step, as in simd::CharacterStep.
    std::array<std::vector<std::int32_t>, 2> table_offsets;
};

} // namespace guardbar::fit
