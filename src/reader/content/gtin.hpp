#pragma once

#include <optional>
#include <string>
#include <string_view>

// Arithmetic on GS1 item numbers. Every argument is a string of digits.
namespace guardbar::content {

/// The digit that completes `body`: weights 3 and 1 alternate from the right.
char check_digit(std::string_view body);

bool has_valid_check_digit(std::string_view number);

/// The 12-digit UPC-A that an 8-digit UPC-E stands for. The check digit is carried over unchecked.
std::string expand_upc_e(std::string_view upc_e);

/// The 8-digit form of a 12-digit UPC-A, if it has one.
std::optional<std::string> compress_upc_a(std::string_view upc_a);

} // namespace guardbar::content
