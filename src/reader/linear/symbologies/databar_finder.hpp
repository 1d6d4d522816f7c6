#pragma once

#include "reader/linear/runs/row_search.hpp"
#include "reader/linear/symbologies/databar_character.hpp"

// The finder patterns of DataBar Omnidirectional and Expanded, each of which stands between two characters.
namespace guardbar::symbology {

inline constexpr int finder_runs = 5;
inline constexpr int finder_modules = 15;
inline constexpr int character_runs = 8; ///< Of the characters on either side of a finder.

struct Finder {
    Match match;
    float module = 0;
};

/// In modules. The nearest two finders are 1.7 apart in their like-edge distances.
inline constexpr float max_finder_distance = 1.3F;

/// A quick test for what all finders share: 10 to 12 of their first 14 modules in two runs, and then 2 in the
/// last two.
inline bool may_be_finder(RunCursor runs) {
    constexpr float least_wide_share = (10 - max_finder_distance) / (finder_modules - 1);
    const float wide = runs[1] + runs[2];
    const float narrow = runs[3] + runs[4];
    return all_positive(wide - 3 * narrow, 10 * narrow - wide,
                        wide - least_wide_share * (runs[0] + wide + runs[3]));
}

/// Where a scanline may cross a finder.
struct FinderPlace {
    float middle = 0;
    float module = 0;
    bool between_characters = false; ///< There is room for one on both sides, and not just on one.
};

/// A quick search of a whole scanline, given as the positions of its edges, in either direction and colour.
/// A place between characters comes before any other.
std::optional<FinderPlace> likeliest_finder(std::span<const float> edges);

/// Patterns are five runs, the last two of one module.
std::optional<Finder> read_finder(RunCursor runs, std::span<const std::string_view> patterns);

/// The character beside a finder: the one before its first run, or the one after its last.
std::optional<DataCharacter> read_beside(RunCursor finder, float module, const DataCharacterSet& set,
                                         bool after);

/// Whether a run could be one of the single modules that end each row.
inline bool is_guard_run(float width, float module) {
    constexpr float max_guard_modules = 2.2F; // Room for ink spread and blur, but not for a quiet zone.
    return width < max_guard_modules * module;
}

} // namespace guardbar::symbology
