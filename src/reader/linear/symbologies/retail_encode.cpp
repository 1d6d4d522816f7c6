#include "reader/linear/symbologies/retail_encode.hpp"

#include "reader/linear/symbologies/retail_tables.hpp"

#include <algorithm>

namespace guardbar::symbology {
namespace {

void append_retail_digits(std::vector<RetailCharacter>& characters, std::string_view digits,
                          std::string_view sets) {
    for (std::size_t i = 0; i < digits.size(); ++i)
        characters.push_back(retail_character(digits[i], sets.at(i)));
}

} // namespace

RetailCharacter retail_character(char digit, char set) {
    RetailCharacter character{std::string(retail_digit_widths.at(digit - '0')), digit, set};
    if (set == 'B')
        std::reverse(character.widths.begin(), character.widths.end());
    return character;
}

std::vector<RetailCharacter> encode_retail(Format format, std::string_view number) {
    std::vector<RetailCharacter> characters{{std::string(retail_edge_guard)}};
    if (format == Format::upc_e) {
        std::string sets(upc_e_sets.at(number.at(7) - '0'));
        if (number.front() == '1')
            for (char& set : sets)
                set = set == 'A' ? 'B' : 'A';
        append_retail_digits(characters, number.substr(1, 6), sets);
        characters.push_back({std::string(upc_e_end_guard)});
        return characters;
    }
    const std::size_t half = number.size() / 2;
    const std::string_view left_sets = ean_13_sets.at(format == Format::ean_13 ? number.front() - '0' : 0);
    append_retail_digits(characters, number.substr(number.size() % 2, half), left_sets);
    characters.push_back({std::string(retail_centre_guard)});
    append_retail_digits(characters, number.substr(number.size() - half), "CCCCCC");
    characters.push_back({std::string(retail_edge_guard)});
    return characters;
}

std::vector<RetailCharacter> encode_addon(std::string_view digits) {
    std::vector<RetailCharacter> characters;
    for (std::size_t i = 0; i < digits.size(); ++i) {
        characters.push_back({std::string(i == 0 ? addon_guard : addon_separator)});
        characters.push_back(retail_character(digits[i], addon_sets(digits)[i]));
    }
    return characters;
}

std::string joined_widths(const std::vector<RetailCharacter>& characters) {
    std::string widths;
    for (const RetailCharacter& character : characters)
        widths += character.widths;
    return widths;
}

} // namespace guardbar::symbology
