#pragma once

#include "reader/linear/symbologies/symbology.hpp"

#include <array>
#include <optional>
#include <string_view>

// Code 128 and GS1-128 (ISO/IEC 15417).
namespace guardbar::symbology {

/// Run widths in modules, starting with a bar, by character value.
inline constexpr std::array<std::string_view, 107> code128_widths = {
    "212222", "222122", "222221", "121223", "121322", "131222", "122213", "122312", "132212", "221213",
    "221312", "231212", "112232", "122132", "122231", "113222", "123122", "123221", "223211", "221132",
    "221231", "213212", "223112", "312131", "311222", "321122", "321221", "312212", "322112", "322211",
    "212123", "212321", "232121", "111323", "131123", "131321", "112313", "132113", "132311", "211313",
    "231113", "231311", "112133", "112331", "132131", "113123", "113321", "133121", "313121", "211331",
    "231131", "213113", "213311", "213131", "311123", "311321", "331121", "312113", "312311", "332111",
    "314111", "221411", "431111", "111224", "111422", "121124", "121421", "141122", "141221", "112214",
    "112412", "122114", "122411", "142112", "142211", "241211", "221114", "413111", "241112", "134111",
    "111242", "121142", "121241", "114212", "124112", "124211", "411212", "421112", "421211", "212141",
    "214121", "412121", "111143", "111341", "131141", "114113", "114311", "411113", "411311", "113141",
    "114131", "311141", "411131", "211412", "211214", "211232", "233111"};

inline constexpr int code128_start_a = 103;
inline constexpr int code128_start_b = 104;
inline constexpr int code128_start_c = 105;
inline constexpr int code128_stop = 106;
inline constexpr int code128_character_modules = 11;
inline constexpr int code128_final_bar_modules = 2; ///< It follows the stop character.

/// What the characters say, from start to stop. Nothing if they are malformed or hold no text.
std::optional<Value> code128_value(std::span<const int> characters);

} // namespace guardbar::symbology
