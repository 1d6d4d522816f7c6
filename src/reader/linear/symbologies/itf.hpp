#pragma once

#include "reader/content/lengths.hpp"

#include <array>
#include <optional>
#include <string_view>

// Interleaved 2 of 5 (ISO/IEC 16390), of which ITF-14 is the 14-digit form.
namespace guardbar::symbology {

/// The five runs of each digit: 1 is narrow and 2 is wide, which is 2 to 3 times as much. Of each pair of
/// digits, the first is in the bars and the second in the spaces between them.
inline constexpr std::array<std::string_view, 10> itf_widths = {"11221", "21112", "12112", "22111", "11212",
                                                                "21211", "12211", "11122", "21121", "12121"};

inline constexpr std::string_view itf_start = "1111"; // starts with a bar
inline constexpr std::string_view itf_stop = "211";   // starts with a bar

/// Shorter symbols have too few bars to be told from text, or from a piece of another symbol, unless the
/// user expects them.
inline constexpr std::size_t itf_min_digits = 6;

/// What the digits say. Nothing if they are too few or odd in number. ITF's check digit is optional, so
/// `check_ok` is always true; the identifier is "]I1" for an ITF-14 whose check digit is right.
std::optional<Value> itf_value(std::span<const int> digits, const KnownLengths& lengths);

WidthDecoder decode_itf;

} // namespace guardbar::symbology
