#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace guardbar::tools {

/// A generated photo that tempts the reader to a wrong value which passes its check. Such photos are too rare
/// for a short run to meet, so the gate scans these by name.
struct Trap {
    std::string_view name;
    std::string_view kind;
    std::uint64_t seed;
    std::uint64_t index;
};

inline constexpr auto traps = std::to_array<Trap>({
    {"middle of UPC-A", "retail-mix", 101, 12531},
    {"twins in glare", "retail-mix", 101, 16265},
    {"last twin of UPC-E", "retail-mix", 303, 46794},
    {"poor views outvote", "retail-mix", 303, 3664},
    {"misprint in glare", "retail-mix", 303, 93922},
    {"misprint on crease", "all-mix", 303, 47379},
    {"misprint on edge of can", "all-mix", 303, 73663},
    {"expanded character backwards", "all-mix", 606, 1223},
    {"blurred middle of UPC-A", "all-mix", 606, 70350},
    {"widths in glare", "all-mix", 606, 51303},
    {"doubtful addon", "all-mix", 606, 83800},
    {"unconfirmed twins", "retail-mix", 606, 92835},
    {"expanded rival on next line", "all-mix", 707, 58429},
    {"codabar in glare", "all-mix", 707, 98358},
    {"two digits in faint glare", "retail-mix", 909, 19597},
    {"blurred misprint made valid", "retail-mix", 909, 7502},
    {"EAN-8 in motion", "retail-mix", 909, 27817},
    {"DataBar in glare", "all-mix", 1010, 1034},
    {"Code 39 in glare", "retail-mix", 1402, 45040},
    {"DataBar in motion", "retail-mix", 1402, 66600},
    {"neighbours trade ink", "retail-mix", 1402, 74538},
    {"neighbours trade room", "retail-mix", 1402, 88655},
    {"slight margin on a crease", "retail-mix", 1403, 6058},
    {"middle of a misprint", "all-mix", 1406, 13635},
    {"cut-off ITF in blur", "all-mix", 1406, 26300},
    {"creased Code 39", "all-mix", 1406, 26841},
    {"Aztec with a check for data", "matrix-damaged", 1501, 71670},
    {"twins past each other", "retail-mix", 1405, 67318},
    {"twin thinned by glare", "retail-mix", 1405, 69462},
    {"Code 39 thinned by glare", "all-mix", 1410, 7318},
    {"add-on at the rim of a can", "retail-mix", 1411, 27067},
    {"Codabar backwards", "all-mix", 1412, 2155},
    {"Codabar in glare and shadow", "all-mix", 1414, 14105},
    {"Code 128 that starts in glare", "lighting", 3, 2252},
    {"DataBar Limited under a slanted stroke", "spoiled", 21, 2641},
    {"DataBar Limited in glare", "all-mix", 1416, 57146},
    {"ITF crossed aslant", "all-mix", 1416, 65462},
    {"misprint mended by a highlight", "all-mix", 1417, 108474},
    {"best band outvoted", "all-mix", 1417, 69012},
    {"Code 39 that starts on blank paper", "all-mix", 1419, 53142},
    {"misprint mended by a crease", "retail-mix", 1418, 77482},
    {"ITF whose start glare hides", "all-mix", 1419, 87099},
});

} // namespace guardbar::tools
