#pragma once

#include "reader/linear/symbologies/databar_character.hpp"
#include "reader/linear/symbologies/fragment.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <optional>

// GS1 DataBar Expanded and Expanded Stacked (ISO/IEC 24724, clause 7).
//
// Its pieces are single characters. The finders A1, A2, B1 ... F2 are numbered 0 to 11, and none comes twice
// in a symbol; the slot of the character before one is twice its number, and that of the one after is 1 more.
namespace guardbar::symbology {

/// Appends the characters beside finders whose wide runs come first. The caller also tries the runs reversed.
void find_expanded_fragments(const Runs& runs, std::vector<Fragment>& fragments);

/// Whether the runs around this finder are a pair of Expanded characters, with less than this doubt.
bool is_expanded_pair(RunCursor finder, float max_doubt);

/// The slots of a symbol's characters in order, from its check character, which is in slot 0.
/// Empty if no symbol has that check character.
std::vector<int> expanded_slots(const Piece& check_character);

/// `pieces` are those of expanded_slots(). Nothing if the check sum fails or the data is malformed.
std::optional<Value> join_expanded(std::span<const Piece> pieces);

} // namespace guardbar::symbology
