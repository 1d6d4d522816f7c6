#include "numbers/digits.hpp"

#include "reader/content/gtin.hpp"
#include "text/pasted_text.hpp"

#include <algorithm>
#include <array>

namespace guardbar::numbers {
namespace {

// With the no-break, figure, thin and narrow spaces, and the Unicode hyphens, en dash and minus sign.
constexpr std::array<std::string_view, 11> digit_separators = {
    " ", "\t", "-", "\u00a0", "\u2007", "\u2009", "\u202f", "\u2010", "\u2011", "\u2013", "\u2212"};

bool is_scientific(std::string_view text) {
    const std::size_t mark = text.find_first_of("Ee");
    if (mark == std::string_view::npos || !all_digits(text.substr(0, 1)))
        return false;
    const std::string_view mantissa = text.substr(1, mark - 1);
    std::string_view exponent = text.substr(mark + 1);
    const bool signed_exponent = exponent.starts_with('+');
    exponent.remove_prefix(signed_exponent ? 1 : 0);
    const bool has_fraction = mantissa.find_first_of(".,") == 0 && all_digits(mantissa.substr(1));
    // A bare 1E10 may well be a part number.
    return all_digits(exponent) && (has_fraction || (mantissa.empty() && signed_exponent));
}

// With separators of thousands, or with decimals that are all zero.
bool is_formatted_quantity(std::string_view text) {
    constexpr std::size_t fewest_digits = 7;
    const std::size_t point = text.find_last_not_of('0');
    if (point != std::string_view::npos && (text[point] == '.' || text[point] == ',') &&
        text.size() - point <= 3)
        text = text.substr(0, point);
    else if (all_digits(text))
        return false;
    if (all_digits(text))
        return text.size() >= fewest_digits;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const std::string_view allowed = (text.size() - i) % 4 == 0 ? ",.'" : "0123456789";
        if (allowed.find(text[i]) == std::string_view::npos)
            return false;
    }
    return text.size() - text.size() / 4 >= fewest_digits;
}

} // namespace

bool all_digits(std::string_view text) {
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string without_separators(std::string_view text) {
    const std::string visible = without_invisible_marks(text);
    text = visible;
    std::string kept;
    while (!text.empty()) {
        const auto* separator = std::find_if(digit_separators.begin(), digit_separators.end(),
                                             [&](std::string_view each) { return text.starts_with(each); });
        if (separator == digit_separators.end())
            kept += text.front();
        text.remove_prefix(separator == digit_separators.end() ? 1 : separator->size());
    }
    return kept;
}

bool looks_like_number(std::string_view text) {
    const std::string kept = without_separators(text);
    return !kept.empty() && kept.find_first_not_of("0123456789?+") == std::string::npos;
}

bool is_spreadsheet_notation(std::string_view text) {
    return is_scientific(text) || is_formatted_quantity(text);
}

void refuse_spreadsheet_notation(std::string_view text) {
    if (is_formatted_quantity(text))
        throw Error("a spreadsheet has formatted this number as a quantity, which drops leading zeros; "
                    "format the column as text");
    if (is_scientific(text))
        throw Error("a spreadsheet has turned this number into scientific notation, which loses digits; "
                    "format the column as text and enter the numbers again");
}

std::string lost_zero_advice(std::string_view digits, std::optional<Format> format) {
    if (!all_digits(digits) || digits.front() == '0')
        return "";
    const bool short_form =
        format == Format::upc_e || format == Format::ean_8 || (!format && digits.size() == 7);
    const std::size_t length = short_form                 ? 8
                               : format == Format::ean_13 ? 13
                               : format == Format::itf    ? 14
                                                          : 12;
    constexpr std::size_t most_lost_zeros = 3;
    if (digits.size() >= length || digits.size() + (short_form ? 1 : most_lost_zeros) < length)
        return "";
    const std::string padded = std::string(length - digits.size(), '0').append(digits);
    const bool is_upc_e = short_form && format != Format::ean_8;
    if (!content::has_valid_check_digit(is_upc_e ? content::expand_upc_e(padded) : padded))
        return "";
    return "it may have lost its leading zero in a spreadsheet, as " + padded + " is valid";
}

std::string lost_zero_warning(const CheckedNumber& number) {
    if (number.verdict != Verdict::completed)
        return "";
    const std::optional<Format> format =
        number.format == Format::ean_8 ? std::nullopt : std::optional(number.format);
    return lost_zero_advice(std::string_view(number.text).substr(0, number.text.size() - 1), format);
}

std::string corrected(const CheckedNumber& number) {
    return number.text.substr(0, number.text.size() - 1) + std::to_string(number.sum.check_digit());
}

void require_right_check_digit(const CheckedNumber& number) {
    if (number.verdict == Verdict::invalid)
        throw Error("wrong check digit for " + number_format_name(number.format) + ": it should be " +
                    std::to_string(number.sum.check_digit()) + ", as in " + corrected(number));
}

std::string number_format_name(Format format) {
    return std::string(format == Format::itf ? "ITF-14" : to_string(format));
}

} // namespace guardbar::numbers
