#pragma once

#include <guardbar/format.hpp>

#include <string>
#include <string_view>
#include <vector>

namespace guardbar::symbology {

/// A guard or a digit of a retail symbol.
struct RetailCharacter {
    std::string widths; ///< Of its runs, in modules.
    char digit = 0;     ///< 0 for a guard.
    char set = 0;       ///< 'A', 'B' or 'C'; 0 for a guard.
};

/// The space between a symbol and its add-on, in modules. GS1 allows 7 to 12, or 9 to 12 after UPC-A.
inline constexpr int addon_gap_modules = 9;

RetailCharacter retail_character(char digit, char set);

/// The characters of a whole number, from the first bar. The check digit is taken as it stands.
std::vector<RetailCharacter> encode_retail(Format format, std::string_view number);

/// The characters of an add-on of 2 or 5 digits, from its first bar.
std::vector<RetailCharacter> encode_addon(std::string_view digits);

/// The widths of all the characters in turn.
std::string joined_widths(const std::vector<RetailCharacter>& characters);

} // namespace guardbar::symbology
