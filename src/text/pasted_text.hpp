#pragma once

#include <string>
#include <string_view>

// Text as other programs leave it.
namespace guardbar {

/// Windows-1252 as UTF-8. The five bytes that it leaves unused become U+FFFD. Throws Error.
std::string from_windows_1252(std::string_view text);

/// The text without the direction marks, zero-width spaces and soft hyphens that come along when it is
/// copied from a web page or a document.
std::string without_invisible_marks(std::string_view text);

/// The text with each letter and combining accent, as macOS may store them, as one character if Latin-1 has
/// it. No linear barcode holds any other.
std::string with_accents_joined(std::string text);

} // namespace guardbar
