#include "numbers/digits.hpp"
#include "numbers/pattern_reader.hpp"

#include <algorithm>
#include <cctype>
#include <cstdlib>

namespace guardbar {
namespace {

// Past one whole digit too many or too few, a guess at where the fault lies would mislead.
constexpr std::ptrdiff_t most_excess = 7;

struct PatternGuess {
    numbers::PatternReading reading;
    Format format = Format::ean_13;
    bool reversed = false;

    std::ptrdiff_t cost() const { return std::ssize(reading.faults) + std::abs(reading.excess); }
};

std::string pattern_letters(std::string_view pattern) {
    std::string letters;
    for (const unsigned char letter : numbers::without_separators(pattern))
        if (letter != ',' && letter != '|' && std::isspace(letter) == 0)
            letters += static_cast<char>(std::toupper(letter));
    return letters;
}

PatternStyle style_of(const std::string& letters) {
    const auto only = [&](const char* allowed) {
        return !letters.empty() && letters.find_first_not_of(allowed) == std::string::npos;
    };
    if (only("01"))
        return PatternStyle::bits;
    if (only("BW"))
        return PatternStyle::colors;
    if (only("123456789"))
        return PatternStyle::widths;
    throw Error("not a pattern: expected 1 and 0, or B and W, or widths from 1 to 4");
}

std::string without_quiet_zones(const std::string& letters) {
    const std::size_t first = letters.find_first_not_of("0W");
    return first == std::string::npos ? letters
                                      : letters.substr(first, letters.find_last_not_of("0W") + 1 - first);
}

PatternGuess best_guess(const std::string& letters, PatternStyle style) {
    std::vector<PatternGuess> guesses;
    // Light modules at an end are either a quiet zone or a broken guard.
    for (const std::string& forwards : {letters, without_quiet_zones(letters)})
        for (const bool reversed : {false, true}) {
            const std::string pattern = reversed ? std::string(forwards.rbegin(), forwards.rend()) : forwards;
            for (const Format format : {Format::ean_13, Format::ean_8, Format::upc_e})
                for (const std::size_t addon : {0, 2, 5})
                    guesses.push_back(
                        {numbers::read_pattern(pattern, style, {format, addon}), format, reversed});
        }
    return *std::min_element(
        guesses.begin(), guesses.end(),
        [](const PatternGuess& a, const PatternGuess& b) { return a.cost() < b.cost(); });
}

std::string describe_fault(const PatternGuess& guess, std::size_t length, PatternStyle style) {
    const bool widths = style == PatternStyle::widths;
    std::string lengths = "the pattern has " + std::to_string(length) +
                          (widths ? " widths, but UPC-A and EAN-13 have 59, EAN-8 43 and UPC-E 33"
                                  : " modules, but UPC-A and EAN-13 have 95, EAN-8 67 and UPC-E 51");
    if (std::abs(guess.reading.excess) > most_excess)
        return lengths;
    return (guess.reversed ? "read from the right, " : "") + guess.reading.faults.front() +
           (guess.reading.excess != 0 ? " (" + lengths + ")" : "");
}

} // namespace

CheckedNumber decode_pattern(std::string_view pattern) {
    const std::string letters = pattern_letters(pattern);
    const PatternStyle style = style_of(letters);
    const PatternGuess guess = best_guess(letters, style);
    if (!guess.reading.faults.empty())
        throw Error(describe_fault(guess, letters.size(), style));
    const std::string& digits = guess.reading.digits;
    const bool is_upc_a = guess.format == Format::ean_13 && digits.front() == '0';
    CheckedNumber number =
        check_number(digits.substr(is_upc_a ? 1 : 0), is_upc_a ? Format::upc_a : guess.format);
    number.addon = guess.reading.addon;
    return number;
}

} // namespace guardbar
