#pragma once

#include "reader/content/value.hpp"

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace guardbar::content {

/// What FNC1 becomes in text, where it ends a field of variable length.
inline constexpr char group_separator = '\x1d';

/// Splits GS1 data such as "0104412345678909" "10AB\x1d" "17261231" into its fields. Gives nothing if an
/// application identifier is unknown or a value has a length that its identifier does not allow.
std::optional<std::vector<Gs1Field>> parse_gs1(std::string_view data);

/// The form that is printed under the bars: "(01)04412345678909(10)AB". It is for people only, as a value may
/// hold brackets itself.
std::string to_bracketed(const std::vector<Gs1Field>& fields);

/// What a symbol of one of the DataBar formats says, which is always GS1 data.
Value databar_value(Format format, std::vector<Gs1Field> fields);

/// The 14-digit item number in a value, if it holds one with a right check digit; otherwise empty.
std::string gtin_of(const Value& value);

} // namespace guardbar::content
