// GS1 DataBar Limited (ISO/IEC 24724, clause 6).
#include "reader/linear/symbologies/databar.hpp"
#include "reader/linear/symbologies/databar_finder.hpp"
#include "reader/linear/symbologies/databar_places.hpp"

#include <algorithm>
#include <cmath>

namespace guardbar::symbology {
namespace {

constexpr int limited_runs = 14; // of each of the three characters
constexpr int limited_modulus = 89;
constexpr std::array<CharacterGroup, 7> limited_groups = {{{17, 6, 6538, 28},
                                                           {13, 5, 875, 728},
                                                           {9, 3, 28, 6454},
                                                           {15, 5, 2415, 203},
                                                           {11, 4, 203, 2408},
                                                           {19, 8, 17094, 1},
                                                           {7, 1, 1, 16632}}};
constexpr DataCharacterSet limited_set{.runs = limited_runs,
                                       .modules = 26,
                                       .odd_is_major = true,
                                       .check_modulus = limited_modulus,
                                       .groups = limited_groups};

/// The check character between the two data characters, starting with a space, by check sum.
constexpr std::array<std::string_view, limited_modulus> limited_check_widths = {
    "11111111113311", "11111111123211", "11111111133111", "11111112113211", "11111112123111",
    "11111113113111", "11111211113211", "11111211123111", "11111212113111", "11111311113111",
    "11121111113211", "11121111123111", "11121112113111", "11121211113111", "11131111113111",
    "12111111113211", "12111111123111", "12111112113111", "12111211113111", "12121111113111",
    "13111111113111", "11111111212311", "11111111222211", "11111111232111", "11111112212211",
    "11111112222111", "11111113212111", "11111211212211", "11111211222111", "11111212212111",
    "11111311212111", "11121111212211", "11121111222111", "11121112212111", "11121211212111",
    "11131111212111", "12111111212211", "12111111222111", "12111112212111", "12111211212111",
    "12121111212111", "13111111212111", "11111111311311", "11111111321211", "11111112311211",
    "11121111311211", "12111111311211", "11111121112311", "11111121122211", "11111121132111",
    "11111122112211", "11121121112211", "11121121122111", "11121122112111", "11121221112111",
    "11131121112111", "12111121112211", "12111121122111", "12121121112111", "11112111112311",
    "11112111122211", "11112111132111", "11112112112211", "11112112122111", "11112211112211",
    "12112111112211", "12112111122111", "12112112112111", "12112211112111", "12122111112111",
    "13112111112111", "11211111112311", "11211111122211", "11211111132111", "11211112112211",
    "11211112122111", "11211113112111", "11211211112211", "11211211122111", "11221111112211",
    "21111111122211", "21111111132111", "21111112112211", "21111112122111", "21111113112111",
    "21111211122111", "21111212112111", "21121111122111", "21111111221211"};
constexpr int limited_check_modules = 18;

constexpr std::int64_t limited_character_values = 2'013'571;
constexpr std::int64_t limited_numbers = 2'000'000'000'000;
constexpr std::int64_t limited_linkage = 2'015'133'531'096; // Added for a symbol with a 2D part above it.
// The standard ends the symbol with 5 modules of space, lest it be found inside a UPC-A, whose widest is 4.
constexpr float limited_trailing_modules = 4.2F;

/// As RunMatch's doubt: 1 when a distance from edge to like edge is half a module off.
float limited_check_doubt(RunCursor runs, float module, std::string_view pattern) {
    float worst = 0;
    for (int i = 0; i + 1 < limited_runs; ++i)
        worst = std::max(worst, std::abs((runs[i] + runs[i + 1]) / module - modules_at(pattern, i) -
                                         modules_at(pattern, i + 1)));
    return 2 * worst;
}

/// The symbol whose guard bar is the run `first`.
std::optional<RunMatch> read_limited(const Runs& runs, int first) {
    const RunCursor left_runs{&runs.widths[first + 1]};
    const RunCursor check_runs = left_runs + limited_runs;
    const RunCursor right_runs = check_runs + limited_runs;
    const RunCursor guard = right_runs + limited_runs;
    const int last = first + 3 * limited_runs + 2;
    const float module = check_runs.total(limited_runs) / limited_check_modules;
    const float end_module = right_runs.total(limited_runs) / limited_set.modules;
    if (!is_guard_run(runs.widths[first], module) || !is_guard_run(guard[0], module) ||
        !is_guard_run(guard[1], module) ||
        !may_be_quiet(runs, last + 1, limited_trailing_modules * end_module) ||
        !similar_scale(module, end_module))
        return std::nullopt;

    constexpr float distance = (limited_set.modules + limited_check_modules) / 2.F;
    const auto left = read_data_character(left_runs, limited_set, {module, distance});
    const auto right =
        left ? read_data_character(right_runs, limited_set, {module, -distance}) : std::nullopt;
    if (!left || !right)
        return std::nullopt;
    const int check =
        (left->check + weighted_check(right->check, limited_runs, limited_modulus)) % limited_modulus;
    const float doubt = std::max(
        {left->doubt, right->doubt, limited_check_doubt(check_runs, module, limited_check_widths[check])});
    const std::int64_t number = (left->value * limited_character_values + right->value) % limited_linkage;
    if (doubt > 1 || number >= limited_numbers)
        return std::nullopt;
    return RunMatch{.value = item_value(Format::databar_limited, number),
                    .first_run = first,
                    .last_run = last,
                    .modules = 73,
                    .doubt = doubt};
}

void decode_databar_limited(const Runs& runs, const ScanOptions& /*options*/, std::vector<RunMatch>& reads) {
    constexpr int last = 3 * limited_runs + 2;
    // The check character and the closing guard both end in two single modules, and a wide space follows.
    const auto may_start = [&](float /*space*/, const float* run) {
        constexpr float max_pair_ratio = 1.8F;
        const float check_pair = run[2 * limited_runs - 1] + run[2 * limited_runs];
        const float guard_pair = run[last - 1] + run[last];
        const float after = run + last + 1 == &runs.widths.back() && runs.ends_at_border
                                ? std::numeric_limits<float>::max()
                                : run[last + 1];
        return all_positive(after - 1.5F * guard_pair, max_pair_ratio * check_pair - guard_pair,
                            max_pair_ratio * guard_pair - check_pair);
    };
    search_row(runs, last + 1, reads, may_start, [&](int first) { return read_limited(runs, first); });
}

Places limited_places(int /*characters*/) {
    static std::deque<CharacterSet> sets;
    static const Places places = [] {
        DataBarRow row(sets);
        row.add_character(limited_set);
        row.add_choice(limited_check_widths);
        row.add_character(limited_set);
        return std::move(row).finish();
    }();
    return places;
}

} // namespace

extern constexpr Symbology databar_limited = {
    .format = Format::databar_limited,
    .name = "DataBar Limited",
    .check = Check::weak, // Each data character has two million values, which share 89 sums.
    .false_pass_share = 1.0F / limited_modulus,
    // Its 89 check characters look much like ordinary bars, and are weaker evidence than a finder.
    .widths = {.decode = decode_databar_limited, .votes = 3, .max_doubt = 0.8F},
    .grammar = {.places = limited_places, .quiet_modules = limited_trailing_modules},
    .drawing = {30}};

} // namespace guardbar::symbology
