#pragma once

#include "cli/command.hpp"

#include <guardbar/numbers.hpp>

namespace guardbar::cli {

/// The digits, with the add-on after a "+".
std::string whole_text(const CheckedNumber& number);

/// One line: the number, its verdict, its format, and its parts or its right check digit.
std::string describe_number(const CheckedNumber& number);

/// The working of the check digit, as indented lines.
std::string describe_steps(const CheckedNumber& number);

ExitStatus status_of(const CheckedNumber& number);

} // namespace guardbar::cli
