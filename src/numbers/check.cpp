#include "numbers/digits.hpp"
#include "reader/content/gtin.hpp"

#include <algorithm>
#include <vector>

namespace guardbar {
namespace {

std::size_t whole_length(Format format) {
    switch (format) {
    case Format::upc_e:
    case Format::ean_8:
        return 8;
    case Format::upc_a:
        return 12;
    case Format::ean_13:
        return 13;
    case Format::itf:
        return 14;
    default:
        throw Error(std::string(to_string(format)) + " is not a format of item numbers");
    }
}

CheckSum check_sum_of(Format format, const std::string& whole) {
    CheckSum sum{.digits = format == Format::upc_e ? content::expand_upc_e(whole) : whole};
    sum.digits.pop_back();
    for (std::size_t i = 0; i < sum.digits.size(); ++i)
        ((sum.digits.size() - i) % 2 == 1 ? sum.odd_sum : sum.even_sum) += sum.digits[i] - '0';
    return sum;
}

bool is_valid_as(Format format, const std::string& whole) {
    return (format != Format::upc_e || whole.front() <= '1') &&
           check_sum_of(format, whole).check_digit() == whole.back() - '0';
}

// EAN-8 numbers that start with 0 are for use within a shop, and UPC-E numbers that do not are rare.
Format likelier_short_format(const std::string& digits) {
    const Format usual = digits.front() == '0' ? Format::upc_e : Format::ean_8;
    const Format other = usual == Format::upc_e ? Format::ean_8 : Format::upc_e;
    const bool whole = digits.size() == 8 && numbers::all_digits(digits);
    return whole && !is_valid_as(usual, digits) && is_valid_as(other, digits) ? other : usual;
}

[[noreturn]] void refuse_length(const std::string& digits, std::optional<Format> format) {
    std::string message = std::to_string(digits.size()) + (digits.size() == 1 ? " digit" : " digits");
    if (format)
        message += ", but " + numbers::number_format_name(*format) + " has " +
                   std::to_string(whole_length(*format)) + " with its check digit";
    else
        message += ", but an item number has 8, 12, 13 or 14 with its check digit";
    const std::string advice = numbers::lost_zero_advice(digits, format);
    throw Error(advice.empty() ? message : message + "; " + advice);
}

Format format_by_length(const std::string& digits) {
    switch (digits.size()) {
    case 7:
    case 8:
        return likelier_short_format(digits);
    case 11:
    case 12:
        return Format::upc_a;
    case 13:
        return Format::ean_13;
    case 14:
        return Format::itf;
    default:
        refuse_length(digits, std::nullopt);
    }
}

std::string recover_digit(Format format, std::string digits) {
    const std::size_t place = digits.find('?');
    if (digits.rfind('?') != place)
        throw Error("only one unknown digit can be recovered, and only with the check digit present");
    std::vector<std::string> fits;
    for (char digit = '0'; digit <= '9'; ++digit) {
        digits[place] = digit;
        if (is_valid_as(format, digits))
            fits.push_back(digits);
    }
    // Only in UPC-E, whose first digit has two values and whose seventh moves the others.
    if (fits.empty())
        throw Error("no digit makes this a valid " + numbers::number_format_name(format) + " number");
    if (fits.size() > 1)
        throw Error("more than one digit fits: " + fits[0] + " and " + fits[1] + " are both valid");
    return fits.front();
}

// Books from before 2007 give only this form. One in eleven mistyped numbers looks like it, so it is named
// and never taken.
void refuse_isbn_10(const std::string& text) {
    if (text.size() != 10 || !numbers::all_digits(text.substr(0, 9)))
        return;
    int sum = 0;
    for (int i = 0; i < 9; ++i)
        sum += (i + 1) * (text[i] - '0');
    if (text.back() != "0123456789X"[sum % 11])
        return;
    const std::string isbn_13 = recover_digit(Format::ean_13, "978" + text.substr(0, 9) + '?');
    const std::string advice = numbers::lost_zero_advice(text, std::nullopt);
    throw Error("10 digits are no item number; if this is an ISBN-10, its barcode is " + isbn_13 +
                (advice.empty() ? "" : "; or " + advice));
}

CheckedNumber split_number(std::string_view number) {
    numbers::refuse_spreadsheet_notation(number);
    const std::string kept = numbers::without_separators(number);
    const std::size_t plus = kept.find('+');
    CheckedNumber parts{.text = kept.substr(0, plus)};
    refuse_isbn_10(parts.text);
    if (parts.text.empty() || parts.text.find_first_not_of("0123456789?") != std::string::npos)
        throw Error("not a number: expected digits, with spaces or hyphens if you like");
    if (plus != std::string::npos) {
        parts.addon = kept.substr(plus + 1);
        if (!numbers::all_digits(parts.addon) || (parts.addon.size() != 2 && parts.addon.size() != 5))
            throw Error("an add-on has 2 or 5 digits");
    }
    return parts;
}

CheckedNumber check_digits(CheckedNumber checked, std::optional<Format> format) {
    std::string& digits = checked.text;
    checked.format = format ? *format : format_by_length(digits);
    if (checked.format == Format::itf && !checked.addon.empty())
        throw Error("ITF-14 takes no add-on");
    if (checked.format == Format::upc_e && digits.size() == 6)
        digits.insert(0, "0");
    const bool lacks_check_digit = digits.size() + 1 == whole_length(checked.format);
    if (lacks_check_digit)
        digits += '?';
    if (digits.size() != whole_length(checked.format))
        refuse_length(digits, format);
    if (checked.format == Format::upc_e && digits.front() > '1' && digits.front() != '?') {
        const std::string advice = numbers::lost_zero_advice(digits.substr(0, digits.find('?')), format);
        throw Error("a UPC-E number starts with 0 or 1" + (advice.empty() ? "" : "; " + advice));
    }

    if (numbers::all_digits(digits)) {
        checked.verdict = is_valid_as(checked.format, digits) ? Verdict::valid : Verdict::invalid;
    } else {
        digits = recover_digit(checked.format, digits);
        checked.verdict = lacks_check_digit ? Verdict::completed : Verdict::recovered;
    }
    checked.sum = check_sum_of(checked.format, digits);
    return checked;
}

// An invalid number stays as it was given, so that its owner can find the mistake.
CheckedNumber in_other_upc_form(CheckedNumber number) {
    if (number.verdict == Verdict::invalid)
        return number;
    const bool expand = number.format == Format::upc_e;
    const std::optional<std::string> other =
        expand ? content::expand_upc_e(number.text) : content::compress_upc_a(number.text);
    if (!other) {
        const std::string advice = numbers::lost_zero_warning(number);
        throw Error("this UPC-A number has no UPC-E form" + (advice.empty() ? "" : "; " + advice));
    }
    number.format = expand ? Format::upc_a : Format::upc_e;
    number.text = *other;
    return number;
}

} // namespace

CheckedNumber check_number(std::string_view number, std::optional<Format> format) {
    const CheckedNumber parts = split_number(number);
    const std::size_t length = parts.text.size();
    if (format == Format::upc_e && (length == 11 || length == 12))
        return in_other_upc_form(check_digits(parts, Format::upc_a));
    // Without the zero, eight digits are more likely EAN-8 or a UPC-A number that has lost some.
    if (format == Format::upc_a && length == 8 && parts.text.front() == '0')
        return in_other_upc_form(check_digits(parts, Format::upc_e));
    return check_digits(parts, format);
}

std::string upc_e_to_upc_a(std::string_view number) {
    const CheckedNumber checked = check_number(number, Format::upc_e);
    numbers::require_right_check_digit(checked);
    return content::expand_upc_e(checked.text);
}

std::optional<std::string> upc_a_to_upc_e(std::string_view number) {
    const CheckedNumber checked = check_number(number, Format::upc_a);
    numbers::require_right_check_digit(checked);
    return content::compress_upc_a(checked.text);
}

} // namespace guardbar
