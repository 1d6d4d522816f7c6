#pragma once

#include <optional>
#include <span>
#include <string>

namespace guardbar::content {

/// The mode that follows an FNC1 among letters. The standard says numeric, but some encoders leave it
/// unchanged.
enum class AfterFnc1 : bool { numeric, unchanged };

/// The GS1 data, as parse_gs1() takes it, in the data characters of a DataBar Expanded, which hold 12 bits
/// each (ISO/IEC 24724, 7.2.5). Nothing if they are malformed.
std::optional<std::string> unpack_expanded_data(std::span<const int> characters, AfterFnc1 after_fnc1);

} // namespace guardbar::content
