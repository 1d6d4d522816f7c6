#pragma once

#include <guardbar/numbers.hpp>

#include <random>

namespace guardbar::test {

/// A valid number of a retail format, in the form that a scan reports: EAN-13 never starts with 0, and
/// UPC-E is in number system 0 and shortened as GS1 does it.
inline std::string random_item_number(Format format, std::mt19937& random) {
    const std::size_t length = format == Format::upc_a ? 11 : format == Format::ean_13 ? 12 : 7;
    std::string digits(1, format == Format::upc_e ? '0' : static_cast<char>('1' + random() % 9));
    while (digits.size() < length)
        digits += static_cast<char>('0' + random() % 10);
    const std::string whole = check_number(digits, format).text;
    return format == Format::upc_e ? upc_a_to_upc_e(upc_e_to_upc_a(whole)).value_or(whole) : whole;
}

} // namespace guardbar::test
