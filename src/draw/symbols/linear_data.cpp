#include "draw/symbols/linear_data.hpp"

#include "draw/symbols/bracketed.hpp"
#include "draw/symbols/gs1_rules.hpp"
#include "numbers/digits.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar::render {
namespace {

LinearData verbatim(const std::string& text) {
    LinearData data{text, text, text};
    std::replace_if(
        data.caption.begin(), data.caption.end(),
        [](unsigned char byte) { return byte < ' ' || byte == 0x7F; }, ' ');
    return data;
}

LinearData gs1_data(std::string_view data, Format format, const SymbolOptions& options) {
    const std::vector<Gs1Field> fields = parse_bracketed(data, options.keep_wrong_check);
    if (!options.keep_wrong_check)
        std::ranges::for_each(fields, check_gs1_field);
    const std::string caption = join_bracketed(fields, '(', ')');
    return {join_bracketed(fields, '[', ']'), format == Format::code_128 ? join_transmitted(fields) : caption,
            caption, fields};
}

LinearData databar_item(std::string_view data) {
    if (data.starts_with("(01)") || data.starts_with("[01]"))
        data.remove_prefix(4);
    const std::string digits = numbers::without_separators(data);
    if (!numbers::all_digits(digits) || digits.size() < 13 || digits.size() > 14)
        throw Error("this format holds one item number of 14 digits, or 13 without the check digit; "
                    "put zeros in front of a shorter one");
    const CheckedNumber number = check_number(digits, Format::itf);
    numbers::require_right_check_digit(number);
    return {number.text.substr(0, 13), "(01)" + number.text, "(01)" + number.text};
}

LinearData codabar_data(std::string text) {
    for (char& letter : text)
        letter = static_cast<char>(std::toupper(static_cast<unsigned char>(letter)));
    return verbatim(text.find_first_of("ABCD") == std::string::npos ? 'A' + text + 'A' : text);
}

} // namespace

LinearData prepare_linear_data(std::string_view data, Format format, const SymbolOptions& options) {
    const std::string text(data);
    if (format == Format::databar_expanded || (format == Format::code_128 && is_bracketed(data)))
        return gs1_data(data, format, options);
    if (format == Format::databar || format == Format::databar_limited)
        return databar_item(data);
    if (format == Format::codabar)
        return codabar_data(text);
    if (format == Format::itf && numbers::all_digits(text) && text.size() % 2 == 1)
        throw Error("ITF holds an even number of digits; put a 0 in front");
    const auto is_lower_case = [](char letter) { return letter >= 'a' && letter <= 'z'; };
    if (format == Format::code_39 && !options.code39_full_ascii &&
        std::any_of(text.begin(), text.end(), is_lower_case))
        throw Error("Code 39 has no lower case, except in its full ASCII form");
    return verbatim(text);
}

} // namespace guardbar::render
