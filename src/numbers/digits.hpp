#pragma once

#include <guardbar/numbers.hpp>

namespace guardbar::numbers {

bool all_digits(std::string_view text);

/// The text without the spaces and hyphens, typographic ones too, that people put between digits,
/// and without invisible marks.
std::string without_separators(std::string_view text);

/// Whether the text is nothing but digits, separators, "?" and an add-on.
bool looks_like_number(std::string_view text);

/// Whether the text is a number as spreadsheets spoil them: 3.6E+10, 36,000,291,452 or 36000291452.00.
bool is_spreadsheet_notation(std::string_view text);

/// Throws Error, saying what to do, if it is.
void refuse_spreadsheet_notation(std::string_view text);

/// Advice to append to a message if zeros in front would make the digits a whole, valid number; or "".
std::string lost_zero_advice(std::string_view digits, std::optional<Format> format);

/// As lost_zero_advice, for a number that has been given a check digit which it may have had already.
std::string lost_zero_warning(const CheckedNumber& number);

/// The number with the right check digit.
std::string corrected(const CheckedNumber& number);

/// Throws Error, naming the right check digit, if the number is invalid.
void require_right_check_digit(const CheckedNumber& number);

/// As to_string, but Format::itf is "ITF-14".
std::string number_format_name(Format format);

} // namespace guardbar::numbers
