#include "reader/linear/symbologies/retail_value.hpp"

#include "reader/content/gtin.hpp"
#include "reader/linear/symbologies/retail_tables.hpp"

#include <algorithm>
#include <bit>

namespace guardbar::symbology {
namespace {

struct Spelling {
    std::string digits;
    std::string sets;
};

Spelling spell_characters(std::span<const int> characters) {
    Spelling spelling;
    for (const int character : characters) {
        spelling.digits += static_cast<char>('0' + character % 10);
        spelling.sets += character < 10 ? 'A' : 'B';
    }
    return spelling;
}

std::optional<char> digit_of_sets(const std::array<std::string_view, 10>& table, std::string_view sets) {
    const auto row = std::find(table.begin(), table.end(), sets);
    return row == table.end() ? std::nullopt : std::optional(static_cast<char>('0' + (row - table.begin())));
}

std::optional<Value> ean_13_value(const Spelling& spelling) {
    const std::optional<char> first =
        digit_of_sets(ean_13_sets, std::string_view(spelling.sets).substr(0, 6));
    if (!first || !spelling.sets.ends_with("AAAAAA"))
        return std::nullopt;
    const std::string text = *first == '0' ? spelling.digits : *first + spelling.digits;
    return Value{*first == '0' ? Format::upc_a : Format::ean_13, text, "]E0",
                 content::has_valid_check_digit(text)};
}

std::optional<Value> upc_e_value(Spelling spelling) {
    const char system = spelling.sets[0] == 'B' ? '0' : '1';
    if (system == '1')
        for (char& set : spelling.sets)
            set = set == 'A' ? 'B' : 'A';
    const std::optional<char> check = digit_of_sets(upc_e_sets, spelling.sets);
    if (!check)
        return std::nullopt;
    const std::string text = system + spelling.digits + *check;
    return Value{Format::upc_e, text, "]E0", content::has_valid_check_digit(content::expand_upc_e(text))};
}

/// For each choice of sets, with a bit for B, the digit that it spells, or -1.
constexpr std::array<std::int8_t, 64> first_digits = [] {
    std::array<std::int8_t, 64> digits{};
    digits.fill(-1);
    for (std::size_t digit = 0; digit < ean_13_sets.size(); ++digit) {
        std::size_t sets = 0;
        for (const char set : ean_13_sets[digit])
            sets = 2 * sets + (set == 'B' ? 1 : 0);
        digits[sets] = static_cast<std::int8_t>(digit);
    }
    return digits;
}();

} // namespace

std::array<int, 4> retail_character_widths(int character) {
    std::array<int, 4> widths{};
    for (std::size_t i = 0; i < widths.size(); ++i)
        widths[i] = retail_digit_widths[character % 10][character < 10 ? i : 3 - i] - '0';
    return widths;
}

std::optional<Value> retail_value(std::span<const int> characters) {
    const Spelling spelling = spell_characters(characters);
    if (characters.size() == 12)
        return ean_13_value(spelling);
    if (characters.size() == 6)
        return upc_e_value(spelling);
    if (spelling.sets != "AAAAAAAA")
        return std::nullopt;
    return Value{Format::ean_8, spelling.digits, "]E4", content::has_valid_check_digit(spelling.digits)};
}

bool is_valid_retail(std::span<const int> characters) {
    unsigned sets = 0;
    int sum = 0;
    int weight = 3;
    for (const int character : characters) {
        sets = 2 * sets + (character < 10 ? 0 : 1);
        sum += weight * character; // Set B adds a multiple of ten.
        weight = 4 - weight;
    }
    if (characters.size() == max_retail_characters)
        return sets % 64 == 0 && first_digits[sets / 64] >= 0 && (sum + first_digits[sets / 64]) % 10 == 0;
    if (characters.size() != 6)
        return sets == 0 && sum % 10 == 0;
    // A UPC-E has three characters of each set.
    const std::optional<Value> value = std::popcount(sets) == 3 ? retail_value(characters) : std::nullopt;
    return value && value->check_ok;
}

std::optional<std::string> addon_value(std::span<const int> characters) {
    const Spelling spelling = spell_characters(characters);
    return spelling.sets == addon_sets(spelling.digits) ? std::optional(spelling.digits) : std::nullopt;
}

} // namespace guardbar::symbology
