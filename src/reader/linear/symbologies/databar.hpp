#pragma once

#include "reader/linear/symbologies/fragment.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <cstdint>
#include <optional>

// GS1 DataBar Omnidirectional, Truncated, Stacked and Stacked Omnidirectional (ISO/IEC 24724, clause 5).
namespace guardbar::symbology {

/// Appends the halves that read from their outer end inwards. The caller also tries the runs reversed.
void find_databar_fragments(const Runs& runs, std::vector<Fragment>& fragments);

/// Nothing if the check sum fails.
std::optional<Value> join_databar(const Piece& left, const Piece& right);

/// What a DataBar or DataBar Limited that holds these 13 digits says: the field 01, with a check digit added.
Value item_value(Format format, std::int64_t number);

} // namespace guardbar::symbology
