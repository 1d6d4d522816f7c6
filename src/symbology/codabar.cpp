#include "symbology/codabar.hpp"

#include "symbology/discrete_alphabet.hpp"

#include <array>

namespace guardbar::symbology {
namespace {

constexpr std::string_view codabar_alphabet = "0123456789-$:/.+ABCD";
constexpr int codabar_first_guard = 16;

/// Starting with a bar: 1 is narrow and 2 is wide.
constexpr std::array<std::string_view, 20> codabar_widths = {
    "1111122", "1111221", "1112112", "2211111", "1121121", "2111121", "1211112",
    "1211211", "1221111", "2112111", "1112211", "1122111", "2111212", "2121112",
    "2121211", "1121212", "1122121", "1212112", "1112122", "1112221"};

// Codabar has no check character and four guards, so texture imitates short symbols easily. The lengths
// leave out the guards.
constexpr std::size_t codabar_min_length = 2;
constexpr std::size_t codabar_short_length = 3;
constexpr float codabar_short_max_doubt = 0.55F;

} // namespace

void decode_codabar(const Runs& runs, const ScanOptions& /*options*/, std::vector<RowRead>& reads) {
    for (DiscreteSymbol& symbol : find_discrete_symbols({codabar_widths, codabar_first_guard}, runs)) {
        const std::size_t length = symbol.characters.size() - 2;
        const bool is_short = length <= codabar_short_length;
        if (length < codabar_min_length || (is_short && symbol.read.doubt > codabar_short_max_doubt))
            continue;
        symbol.read.value = {.format = Format::codabar, .identifier = "]F0"};
        for (const int character : symbol.characters)
            symbol.read.value.text += codabar_alphabet[character];
        symbol.read.votes_needed += is_short ? 2 : 1;
        reads.push_back(std::move(symbol.read));
    }
}

} // namespace guardbar::symbology
