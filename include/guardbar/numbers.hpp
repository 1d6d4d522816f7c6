#pragma once

#include <guardbar/error.hpp>
#include <guardbar/format.hpp>

#include <optional>
#include <string>
#include <string_view>

// Item numbers and their bar patterns, with no image. See docs/numbers.md.
namespace guardbar {

enum class Verdict : std::uint8_t {
    valid,
    invalid,   ///< The check digit is wrong.
    completed, ///< The check digit was missing and has been added.
    recovered, ///< The digit written as "?" has been filled in.
};

/// The working of a check digit. Places are counted leftwards from the digit before the check digit.
struct CheckSum {
    std::string digits; ///< What is summed: the number without its check digit, expanded if it is UPC-E.
    int odd_sum = 0;
    int even_sum = 0;

    int total() const { return 3 * odd_sum + even_sum; }
    int check_digit() const { return (10 - total() % 10) % 10; }
};

struct CheckedNumber {
    Format format = Format::upc_a; ///< A retail format, or Format::itf for the 14 digits of ITF-14.
    std::string text;              ///< Every digit. A wrong check digit stays as it was given.
    std::string addon;
    Verdict verdict = Verdict::valid;
    CheckSum sum;
};

/// Checks a number, completes it, or recovers one digit written as "?". Spaces and hyphens are ignored, and
/// an add-on may follow a "+". Without a format the length decides; with UPC-A or UPC-E, a right number in
/// the other of the two forms is converted. Throws Error if it is no such number.
CheckedNumber check_number(std::string_view number, std::optional<Format> format = std::nullopt);

/// The 12 digits that a UPC-E number stands for. Throws Error.
std::string upc_e_to_upc_a(std::string_view number);

/// The 8-digit form of a UPC-A number, if it has one. Throws Error.
std::optional<std::string> upc_a_to_upc_e(std::string_view number);

enum class PatternStyle : std::uint8_t {
    bits,   ///< 1 for a dark module and 0 for a light one.
    colors, ///< B and W.
    widths, ///< The width of each bar and space in turn.
};

/// The modules of a retail number from its first bar to its last, with the check digit as it stands.
/// Throws Error for any other format.
std::string encode_pattern(const CheckedNumber& number, PatternStyle style = PatternStyle::bits);

/// Reads a pattern in any style, from either end. The verdict is valid or invalid.
/// Throws Error, naming the guard or digit, if the pattern is malformed.
CheckedNumber decode_pattern(std::string_view pattern);

} // namespace guardbar
