#pragma once

#include <optional>
#include <string>
#include <string_view>

// Code 39 and Code 93 reach all of ASCII through pairs of a shift, one of "$%/+", and a capital letter.
namespace guardbar::content {

std::optional<char> shifted_character(char shift, char letter);

/// Replaces each pair in the text of a Code 39. Nothing if a shift is not part of a valid pair.
std::optional<std::string> expand_full_ascii(std::string_view text);

} // namespace guardbar::content
