#pragma once

#include "cli/command.hpp"

#include <guardbar/numbers.hpp>

#include <functional>

// What check, encode, decode and render have in common.
namespace guardbar::cli {

/// The value of --format, which may also be ITF-14 or GTIN-14.
std::optional<Format> number_format(const po::variables_map& options);

/// Whether check_number takes it.
bool is_item_number(const std::string& text, std::optional<Format> format);

/// One item, if the words are the groups of one number such as 0 36000 29145 2; otherwise the words.
std::vector<std::string> join_digit_groups(const std::vector<std::string>& words,
                                           std::optional<Format> format);

/// The numbers on one line of a list: mostly one, but several may stand between spaces.
std::vector<std::string> numbers_on_line(std::string_view line, std::optional<Format> format);

using ItemHandler = std::function<ExitStatus(const std::string&)>;

/// An Error from `handle` is reported, with `place` in front of the item, and gives its status.
ExitStatus handle_or_tell(const std::string& item, const std::string& place, const ItemHandler& handle);

/// Sends on what has been printed so far. Throws Error if it cannot be written.
void flush_answers();

/// Handles each operand, where "-" or none at all means the lines of standard input. An item that throws
/// Error is reported and the rest go on. Returns the worst status.
ExitStatus for_each_item(std::vector<std::string> operands, const ItemHandler& handle);

/// Writes "guardbar: SUBJECT: MESSAGE" to standard error as one safe line. A long subject is cut short.
void tell(std::string_view subject, std::string_view message);

/// Says so on standard error if a completed number would also be whole with a zero in front.
void warn_of_lost_zero(const std::string& given, const CheckedNumber& number);

} // namespace guardbar::cli
