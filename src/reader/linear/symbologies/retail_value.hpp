#pragma once

#include "reader/linear/runs/runs.hpp"

#include <optional>

namespace guardbar::symbology {

/// Retail characters are numbered 0 to 9 for the digits of sets A and C, and 10 to 19 for those of set B.
inline constexpr int retail_characters = 20;

/// The four run widths of a retail character.
std::array<int, 4> retail_character_widths(int character);

/// The character that differs from this one only in its amount of ink: 7 for 1, 8 for 2, and back.
/// One that has no twin is given back.
constexpr int twin_of(int character) {
    constexpr int twin_distance = 6;
    const int digit = character % 10;
    return digit == 1 || digit == 2   ? character + twin_distance
           : digit == 7 || digit == 8 ? character - twin_distance
                                      : character;
}

/// What 12, 8 or 6 characters say as EAN-13 or UPC-A, EAN-8 and UPC-E; nothing if their sets are of no
/// number.
std::optional<Value> retail_value(std::span<const int> characters);

/// Those of an EAN-13.
inline constexpr std::size_t max_retail_characters = 12;

/// Whether retail_value() gives a value with a right check digit. This is many times quicker.
bool is_valid_retail(std::span<const int> characters);

/// What 2 or 5 characters say as an add-on; nothing if their sets disagree with the digits.
std::optional<std::string> addon_value(std::span<const int> characters);

} // namespace guardbar::symbology
