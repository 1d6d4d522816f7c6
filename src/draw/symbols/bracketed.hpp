#pragma once

#include <guardbar/barcode.hpp>

// GS1 data as people write it: (01)09501101530003(10)AB1, or with [] if a value holds a parenthesis.
namespace guardbar::render {

bool is_bracketed(std::string_view data);

/// Completes an item or shipping number that lacks its check digit. Throws Error.
std::vector<Gs1Field> parse_bracketed(std::string_view data, bool keep_wrong_check);

std::string join_bracketed(const std::vector<Gs1Field>& fields, char open, char close);

/// As a scanner sends them: no brackets, and U+001D after each field that has no predefined length.
std::string join_transmitted(const std::vector<Gs1Field>& fields);

} // namespace guardbar::render
