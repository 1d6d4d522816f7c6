// Telepen, in its full ASCII mode.
#include "reader/linear/runs/narrow_wide.hpp"
#include "reader/linear/runs/row_search.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <bit>

namespace guardbar::symbology {
namespace {

constexpr int telepen_characters = 128;
constexpr int telepen_character_modules = 16;
constexpr int telepen_wide_modules = 3;
constexpr int telepen_modulus = 127;
constexpr char telepen_start = '_';
constexpr char telepen_stop = 'z';
constexpr int telepen_guard_runs = 12; // of the start, and of the stop with its last space

/// The runs of an ASCII character, starting with a bar: 1 is narrow and 2 is wide. Each bar with its space
/// stands for one to three of its 8 bits, which have even parity and go from the least significant.
std::string telepen_widths_of(unsigned character) {
    unsigned bits = character | (std::popcount(character) % 2 == 1 ? 0x80U : 0);
    std::string widths;
    for (int left = 8; left > 0;) {
        int taken = 1;
        if (bits % 2 == 1) {
            widths += "11";
        } else {
            // The parity leaves an even number of zeros, so another closes this group.
            const int ones = std::countr_one(bits >> 1U);
            widths += ones == 0 ? "21" : ones == 1 ? "22" : "12" + std::string(2 * ones - 4, '1') + "12";
            taken = ones + 2;
        }
        bits >>= taken;
        left -= taken;
    }
    return widths;
}

const std::vector<std::string>& telepen_widths() {
    static const std::vector<std::string> all = [] {
        std::vector<std::string> widths(telepen_characters);
        for (unsigned character = 0; character < widths.size(); ++character)
            widths[character] = telepen_widths_of(character);
        return widths;
    }();
    return all;
}

/// The sizes at which runs have this pattern. Some characters have one width of bar and one of space, so it
/// takes the fixed ratio to tell those from ink spread.
NarrowWide telepen_sizes(const float* widths, std::string_view pattern) {
    const float module = total_width(widths, static_cast<int>(pattern.size())) / telepen_character_modules;
    float excess = 0;
    for (std::size_t bar = 0; bar < pattern.size(); bar += 2)
        excess += widths[bar] - (pattern[bar] == '2' ? telepen_wide_modules : 1) * module;
    return {.narrow = module,
            .wide = telepen_wide_modules * module,
            .spread = 2 * excess / static_cast<float>(pattern.size())};
}

/// The character whose first bar is the run `first`. Updates `sizes` from it.
std::optional<Match> match_telepen(const Runs& runs, int first, NarrowWide& sizes) {
    std::string pattern;
    for (int run = first, modules = 0; modules < telepen_character_modules && run < run_count(runs); ++run) {
        const bool is_wide = sizes.wideness(runs.widths[run], run % 2 == 1) > 0.5F;
        pattern += is_wide ? '2' : '1';
        modules += is_wide ? telepen_wide_modules : 1;
    }
    const auto found = std::ranges::find(telepen_widths(), pattern);
    if (found == telepen_widths().end() || !sizes.follow(telepen_sizes(&runs.widths[first], pattern)))
        return std::nullopt;
    return Match{static_cast<int>(found - telepen_widths().begin()),
                 sizes.misfit(&runs.widths[first], pattern)};
}

/// How far the runs from `first` on are from ending a symbol; 1 or more if they do not. The stop is a data
/// character too, but in the data its last space is narrow.
float misfit_of_telepen_stop(const Runs& runs, int first, const NarrowWide& sizes) {
    const int last_space = first + telepen_guard_runs - 1;
    if (last_space >= run_count(runs) ||
        !may_be_quiet(runs, last_space, min_trimmed_margin_modules * sizes.narrow - sizes.spread))
        return 1;
    return sizes.misfit(&runs.widths[first],
                        std::string_view(telepen_widths()[telepen_stop]).substr(0, telepen_guard_runs - 1));
}

/// What the characters between start and stop say. The last one is the check character.
Value telepen_value(std::string characters) {
    const int check = static_cast<unsigned char>(characters.back());
    characters.pop_back();
    const int sum = std::accumulate(characters.begin(), characters.end(), 0);
    return {.format = Format::telepen,
            .text = std::move(characters),
            .identifier = "]B0",
            .check_ok = check == (telepen_modulus - sum % telepen_modulus) % telepen_modulus};
}

std::optional<RunMatch> read_telepen(const Runs& runs, int first) {
    const std::string& start = telepen_widths()[telepen_start];
    NarrowWide sizes = telepen_sizes(&runs.widths[first], start);
    RunMatch read{
        .first_run = first, .end_modules = {sizes.narrow}, .doubt = sizes.misfit(&runs.widths[first], start)};
    std::string characters;
    int run = first + telepen_guard_runs;
    while (!(misfit_of_telepen_stop(runs, run, sizes) < 1)) {
        const std::optional<Match> match = read.doubt < 1 ? match_telepen(runs, run, sizes) : std::nullopt;
        if (!match)
            return std::nullopt;
        characters += static_cast<char>(match->index);
        read.doubt = std::max(read.doubt, match->doubt);
        run += static_cast<int>(telepen_widths()[match->index].size());
    }
    if (characters.size() < 2 || read.doubt >= 1)
        return std::nullopt;
    read.last_run = run + telepen_guard_runs - 2;
    read.modules = static_cast<float>(telepen_character_modules * (characters.size() + 2) - 1);
    read.end_modules[1] = sizes.narrow;
    read.doubt = std::max(read.doubt, misfit_of_telepen_stop(runs, run, sizes));
    read.value = telepen_value(std::move(characters));
    return read;
}

void decode_telepen(const Runs& runs, const ScanOptions& /*options*/, std::vector<RunMatch>& reads) {
    constexpr int least_runs = 35; // of a start, two characters of three bars, and a stop
    // The start is five narrow pairs of a bar and a space, and then a pair that is three times as wide.
    const auto may_start = [](float space, const float* run) {
        const float first = run[0] + run[1];
        const float wide = run[10] + run[11];
        return all_positive(space - first, wide - 2 * first, wide - 2 * (run[8] + run[9]));
    };
    search_row(runs, least_runs, reads, may_start, [&](int first) { return read_telepen(runs, first); });
}

} // namespace

extern constexpr Symbology telepen = {
    .format = Format::telepen,
    .name = "Telepen",
    .check = Check::weak,                      // NUL and DEL add the same to a sum modulo 127.
    .quiet_zone = {.least = 3.5F, .clear = 6}, // The least is just over a wide space.
    // Its start and stop are data characters too, and one in 127 of such parts ends in a right check.
    .part = {.may_be = any_value, .inner_space = 3.5F},
    .widths = {.decode = decode_telepen},
    .drawing = {32, "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz-./_#"}};

} // namespace guardbar::symbology
