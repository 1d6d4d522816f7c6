#pragma once

#include "cli/command.hpp"

#include <guardbar/numbers.hpp>

#include <functional>

// What check, encode, decode and render have in common.
namespace guardbar::cli {

/// The value of --format, which may also be ITF-14 or GTIN-14.
std::optional<Format> number_format(const po::variables_map& options);

/// One item, if the words are the groups of one number such as 0 36000 29145 2; otherwise the words.
std::vector<std::string> join_digit_groups(const std::vector<std::string>& words,
                                           std::optional<Format> format);

/// The numbers on one line of a list: mostly one, but several may stand between spaces.
std::vector<std::string> numbers_on_line(std::string_view line, std::optional<Format> format);

using ItemHandler = std::function<ExitStatus(const std::string&)>;
using LineSplitter = std::function<std::vector<std::string>(std::string_view)>;

/// Handles each operand, where "-" or none at all means the lines of standard input. An item that throws
/// Error is reported and the rest go on. Returns the worst status.
ExitStatus for_each_item(std::vector<std::string> operands, const LineSplitter& split,
                         const ItemHandler& handle);

/// As for_each_item, for numbers.
ExitStatus for_each_number(const std::vector<std::string>& operands, std::optional<Format> format,
                           const ItemHandler& handle);

/// Writes "guardbar: SUBJECT: MESSAGE" to standard error as one safe line. A long subject is cut short.
void tell(std::string_view subject, std::string_view message);

/// Says so on standard error if a completed number would also be whole with a zero in front.
void warn_of_lost_zero(const std::string& given, const CheckedNumber& number);

} // namespace guardbar::cli
