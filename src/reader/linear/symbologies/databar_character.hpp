#pragma once

#include "reader/linear/runs/run_measures.hpp"

#include <array>
#include <optional>

// The characters of GS1 DataBar (ISO/IEC 24724). A character's first, third... runs are
// its odd ones, whichever their colour. Its value counts the ways to share modules among odd and even runs.
namespace guardbar::symbology {

/// The characters of a set that have the same number of modules in their odd runs.
struct CharacterGroup {
    int odd_modules = 0;
    int widest_odd = 0; ///< The widest even run is 9 less this.
    int odd_values = 0;
    int even_values = 0;
};

struct DataCharacterSet {
    int runs = 0;
    int modules = 0;
    bool odd_has_narrow = false; ///< Whether it is the odd runs or the even that include a single module.
    bool odd_is_major = false;   ///< Whether the odd runs give the more significant part of the value.
    int check_modulus = 0;
    std::span<const CharacterGroup> groups; ///< In the order of their values.
};

struct DataCharacter {
    int value = 0;
    int check = 0; ///< Its runs weighted by powers of 3, to be weighted again by its place.
    float doubt = 0;
};

/// Runs read from `first` in the direction `step`, 1 or -1.
struct RunCursor {
    const float* first = nullptr;
    int step = 1;

    float operator[](int i) const { return first[i * step]; }
    RunCursor operator+(int runs) const { return {first + runs * step, step}; }
    RunCursor reversed() const { return {first, -step}; }
    float total(int count) const { return total_width(step > 0 ? first : first - count + 1, count); }
};

/// Where a module's size was measured beside a character, which shows the perspective across it.
struct Neighbour {
    float module = 0;
    float distance = 0; ///< In modules from middle to middle; negative if it comes before the character.
};

std::optional<DataCharacter> read_data_character(RunCursor runs, const DataCharacterSet& set,
                                                 Neighbour neighbour);

/// `check` for a character that has `runs_before` weighted runs before it.
int weighted_check(int check, int runs_before, int modulus);

} // namespace guardbar::symbology
