#pragma once

#include <guardbar/barcode.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace guardbar::symbology {

/// What FNC1 becomes in text, where it ends a field of variable length.
inline constexpr char group_separator = '\x1d';

/// Splits GS1 data such as "0104412345678909" "10AB\x1d" "17261231" into its fields. Gives nothing if an
/// application identifier is unknown or a value has a length that its identifier does not allow.
std::optional<std::vector<Gs1Field>> parse_gs1(std::string_view data);

/// The same for the form that is printed under the bars: "(01)04412345678909(10)AB".
std::optional<std::vector<Gs1Field>> parse_bracketed_gs1(std::string_view text);

std::string to_bracketed(const std::vector<Gs1Field>& fields);

/// Fills `gs1` and `gtin` from the format, the text and the identifier.
void describe(Barcode& barcode);

} // namespace guardbar::symbology
