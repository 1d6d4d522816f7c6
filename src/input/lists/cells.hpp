#pragma once

#include <string>
#include <string_view>
#include <vector>

// What one cell of a list holds, judged by itself.
namespace guardbar::lists {

bool has_digit(std::string_view cell);

/// The runs of letters and digits, in lower case.
std::vector<std::string> words_of(std::string_view cell);

/// Whether it has the look of an item number or of GS1 data, even a spoilt one.
bool holds_item_number(std::string_view cell);

/// Whether it is a whole item number with the right check digit, or GS1 data that starts with a known field.
bool is_proven_number(std::string_view cell);

/// What a spreadsheet writes for a formula that failed, such as #N/A.
bool is_error_value(std::string_view cell);

/// An error value, or what people and databases write for a missing value, such as N/A or NULL.
bool is_placeholder(std::string_view cell);

/// The cause, if it is a placeholder, a date or an item number with a letter for a digit; or "".
std::string mistaken_for_number(std::string_view cell);

} // namespace guardbar::lists
