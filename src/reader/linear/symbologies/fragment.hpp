#pragma once

#include <guardbar/format.hpp>

namespace guardbar::symbology {

/// A piece of a DataBar that names its own place in the symbol, so that pieces seen on different scanlines,
/// as the rows of a stacked symbol are, can be joined.
struct Piece {
    Format format = Format::databar;
    int slot = 0;   ///< DataBar: 0 for the left half, 1 for the right. Expanded: see databar_expanded.hpp.
    int value = 0;  ///< Of the half, or of the one character.
    int check = 0;  ///< Its part of the check sum.
    int finder = 0; ///< Which finder pattern it stands beside.

    friend bool operator==(const Piece&, const Piece&) = default;
};

/// One piece as one scanline saw it.
struct Fragment {
    Piece piece;
    int first_run = 0; ///< Its runs, the finder's included.
    int last_run = 0;
    int modules = 0;
    float doubt = 0; ///< As in RunMatch.
};

} // namespace guardbar::symbology
