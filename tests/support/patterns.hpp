#pragma once

#include "reader/linear/symbologies/code128.hpp"
#include "reader/linear/symbologies/retail_encode.hpp"

// Symbols for the tests that link the reader alone. A pattern gives each run's modules, from the first bar.
namespace guardbar::test {

inline std::string retail_pattern(Format format, std::string_view number) {
    return symbology::joined_widths(symbology::encode_retail(format, number));
}

/// From a start and its data, with the check and stop characters added.
inline std::vector<int> completed_code128(std::vector<int> characters) {
    int sum = characters[0];
    for (std::size_t i = 1; i < characters.size(); ++i)
        sum += static_cast<int>(i) * characters[i];
    characters.insert(characters.end(), {sum % 103, symbology::code128_stop});
    return characters;
}

/// In code set B.
inline std::string code128_pattern(std::string_view text) {
    std::vector<int> characters = {symbology::code128_start_b};
    for (const char letter : text)
        characters.push_back(letter - ' ');
    std::string pattern;
    for (const int character : completed_code128(characters))
        pattern += symbology::code128_widths[character];
    return pattern + std::to_string(symbology::code128_final_bar_modules);
}

inline std::string itf_pattern(std::string_view digits) {
    constexpr std::array<std::string_view, 10> widths = {"11331", "31113", "13113", "33111", "11313",
                                                         "31311", "13311", "11133", "31131", "13131"};
    std::string pattern = "1111";
    for (std::size_t pair = 0; pair < digits.size(); pair += 2)
        for (std::size_t run = 0; run < widths[0].size(); ++run)
            pattern += {widths[digits[pair] - '0'][run], widths[digits[pair + 1] - '0'][run]};
    return pattern + "311";
}

inline int modules_in(std::string_view pattern) {
    int modules = 0;
    for (const char width : pattern)
        modules += width - '0';
    return modules;
}

struct SampleSymbol {
    Format format;
    std::string text;
    std::string pattern;
};

/// One of each default format. The patterns that are spelt out are libzint's.
inline std::vector<SampleSymbol> sample_symbols() {
    const auto item = [](Format format, const std::string& number) {
        return SampleSymbol{format, number, retail_pattern(format, number)};
    };
    return {
        item(Format::upc_a, "036000291452"),
        item(Format::upc_e, "04252614"),
        item(Format::ean_13, "4006381333931"),
        item(Format::ean_8, "96385074"),
        {Format::code_128, "Bar-128", code128_pattern("Bar-128")},
        {Format::code_39, "AB-12", "121121211121111211211121121121121111212121121111211122111121121121211"},
        {Format::code_93, "AB-12", "1111412111132112121211311112131113121123111113121111411"},
        {Format::itf, "12345678", itf_pattern("12345678")},
        {Format::codabar, "A40156B", "1122121111211211111112211111221121111211121111211212112"},
        {Format::databar, "(01)09506000134352", "151115111139112111215222212312115532314112211"},
        {Format::databar_limited, "(01)09506000134352", "111412112132223121121111221112211112121423311"},
        {Format::databar_expanded, "(01)09506000134352(10)AB",
         "1115212321841134312211113612121164314312132121132343641133221411113261211182311"}};
}

} // namespace guardbar::test
