#pragma once

#include "reader/linear/runs/runs.hpp"
#include "reader/linear/symbologies/fragment.hpp"

// Joins the pieces of a DataBar by where they lie. Places are in modules: x along the scanlines, and y from
// one scanline to the next.
namespace guardbar::stacked {

struct Interval {
    float low = 0;
    float high = 0;

    float middle() const { return (low + high) / 2; }
    Interval with(Interval other) const { return {std::min(low, other.low), std::max(high, other.high)}; }
    /// Negative where they overlap.
    float gap_to(Interval other) const { return std::max(low - other.high, other.low - high); }
};

/// A piece, and the scanlines that saw it in one place.
struct Block {
    symbology::Piece piece;
    Interval x;
    Interval y;
    bool reversed = false; ///< It reads towards lower x.
    bool inverted = false;
    float doubt = 0; ///< The mean.
    int votes = 1;
    float top_x = x.middle(); ///< Its middle on the lines at y.low and y.high.
    float bottom_x = x.middle();
};

struct Stack {
    content::Value value;
    Block first; ///< The symbol's first piece, which reads the way that the symbol does.
    Interval x;
    Interval y;
    float doubt = 0; ///< Of its worst piece.
};

/// Other bars pass for a piece on every line across them, but only just.
inline constexpr float max_piece_doubt = 0.8F;

/// The widest stretch of y without a read that a symbol may have: a separator, or glare across a row.
float max_row_gap(Format format);

/// Adds one scanline's view of a piece to the block that it continues, or as a new one.
void add_to_blocks(std::vector<Block>& blocks, const Block& placed);

/// How far the bars of the blocks move in x for each module of y.
float lean_of(const std::vector<Block>& blocks);

/// The symbols that the blocks make. Each piece is joined to the nearest that could follow it and no other
/// is tried, as a search for a sum that holds would spend the check.
std::vector<Stack> join_blocks(const std::vector<Block>& blocks);

} // namespace guardbar::stacked
