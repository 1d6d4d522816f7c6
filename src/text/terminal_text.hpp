#pragma once

#include <string>
#include <string_view>

namespace guardbar {

/// The text with control characters, direction overrides and bytes that are not UTF-8 written as \xNN,
/// so that it stays one line of plain text on a terminal.
std::string printable(std::string_view text);

/// The text with only the bytes that are not UTF-8 written as \xNN.
std::string as_utf8(std::string_view text);

/// The length of the well-formed UTF-8 character that the text starts with, or 0.
std::size_t utf8_length(std::string_view text);

bool is_utf8(std::string_view text);

} // namespace guardbar
