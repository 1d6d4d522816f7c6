#pragma once

#include "reader/content/gtin.hpp"

#include <guardbar/format.hpp>

#include <random>

namespace guardbar::test {

/// A valid number of a retail format, in the form that a scan reports: EAN-13 never starts with 0, and
/// UPC-E is in number system 0 and shortened as GS1 does it.
inline std::string random_item_number(Format format, std::mt19937& random) {
    const std::size_t length = format == Format::upc_a ? 11 : format == Format::ean_13 ? 12 : 7;
    std::string digits(1, format == Format::upc_e ? '0' : static_cast<char>('1' + random() % 9));
    while (digits.size() < length)
        digits += static_cast<char>('0' + random() % 10);
    if (format != Format::upc_e)
        return digits + content::check_digit(digits);
    const std::string body = content::expand_upc_e(digits + '0').substr(0, 11);
    const char check = content::check_digit(body);
    return content::compress_upc_a(body + check).value_or(digits + check);
}

} // namespace guardbar::test
