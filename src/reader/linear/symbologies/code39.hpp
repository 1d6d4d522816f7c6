#pragma once

#include "reader/linear/symbologies/symbology.hpp"

#include <array>
#include <optional>
#include <string_view>

// Code 39 (ISO/IEC 16388).
namespace guardbar::symbology {

inline constexpr std::string_view code39_alphabet = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%*";

/// The runs of each character, starting with a bar: 1 is narrow and 2 is wide, which is 2 to 3 times as much.
/// A gap of about one narrow run stands between characters.
inline constexpr std::array<std::string_view, 44> code39_widths = {
    "111221211", "211211112", "112211112", "212211111", "111221112", "211221111", "112221111", "111211212",
    "211211211", "112211211", "211112112", "112112112", "212112111", "111122112", "211122111", "112122111",
    "111112212", "211112211", "112112211", "111122211", "211111122", "112111122", "212111121", "111121122",
    "211121121", "112121121", "111111222", "211111221", "112111221", "111121221", "221111112", "122111112",
    "222111111", "121121112", "221121111", "122121111", "121111212", "221111211", "122111211", "121212111",
    "121211121", "121112121", "111212121", "121121211"};

inline constexpr int code39_start_stop = 43;

} // namespace guardbar::symbology
