#pragma once

#include <array>
#include <string_view>

// The patterns of EAN/UPC (ISO/IEC 15420), as run widths in modules.
namespace guardbar::symbology {

/// Set A starts with a space. Set C has the same widths and starts with a bar; set B is set C reversed.
inline constexpr std::array<std::string_view, 10> retail_digit_widths = {
    "3211", "2221", "2122", "1411", "1132", "1231", "1114", "1312", "1213", "3112"};

inline constexpr std::string_view retail_edge_guard = "111";     // starts with a bar
inline constexpr std::string_view retail_centre_guard = "11111"; // starts with a space
inline constexpr std::string_view upc_e_end_guard = "111111";    // starts with a space
inline constexpr std::string_view addon_guard = "112";           // starts with a bar
inline constexpr std::string_view addon_separator = "11";        // starts with a space

/// The sets of EAN-13's left half, by its first digit.
inline constexpr std::array<std::string_view, 10> ean_13_sets = {
    "AAAAAA", "AABABB", "AABBAB", "AABBBA", "ABAABB", "ABBAAB", "ABBBAA", "ABABAB", "ABABBA", "ABBABA"};

/// The sets of UPC-E, by its check digit, in number system 0. Number system 1 swaps A and B.
inline constexpr std::array<std::string_view, 10> upc_e_sets = {
    "BBBAAA", "BBABAA", "BBAABA", "BBAAAB", "BABBAA", "BAABBA", "BAAABB", "BABABA", "BABAAB", "BAABAB"};

/// The sets of a 2-digit add-on, by its value modulo 4.
inline constexpr std::array<std::string_view, 4> addon_2_sets = {"AA", "AB", "BA", "BB"};

/// The sets of a 5-digit add-on, by its check sum.
inline constexpr std::array<std::string_view, 10> addon_5_sets = {
    "BBAAA", "BABAA", "BAABA", "BAAAB", "ABBAA", "AABBA", "AAABB", "ABABA", "ABAAB", "AABAB"};

/// The sets of an add-on of 2 or 5 digits.
constexpr std::string_view addon_sets(std::string_view digits) {
    const auto at = [&](std::size_t i) { return static_cast<std::size_t>(digits[i] - '0'); };
    if (digits.size() == 2)
        return addon_2_sets[(10 * at(0) + at(1)) % 4];
    return addon_5_sets[(3 * (at(0) + at(2) + at(4)) + 9 * (at(1) + at(3))) % 10];
}

} // namespace guardbar::symbology
