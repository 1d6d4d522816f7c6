#pragma once

#include "reader/claims/claim.hpp"
#include "reader/linear/runs/scanline.hpp"
#include "reader/linear/stacked/join.hpp"

#include <functional>

namespace guardbar::stacked {

/// Whether the line between two points is on a symbol that has been read.
using IsRead = std::function<bool(Point from, Point to)>;

/// A piece on a measured line.
struct PlacedPiece {
    symbology::Fragment fragment;
    Point from; ///< In the direction in which it was read.
    Point to;
    Way way;
};

/// In either direction, dark on light or light on dark.
std::vector<PlacedPiece> pieces_on(Scanline& line, Formats formats);

/// Parallel scanlines above and below one piece, for as long as they meet more of symbols not yet known.
class Raster {
public:
    /// Runs the lines. `along` is one module in their direction, and `bars` the unit direction of the bars.
    Raster(Scanline& line, const IsRead& is_read, const LineStyle& style, Format format, Point origin,
           Point along, Point bars);

    const std::vector<Stack>& stacks() const { return stacks_; }

    /// The unit direction of the bars, as the pieces show it.
    Point bars() const { return unit(down_ + along_ * lean_of(blocks_)); }

    /// Where pieces were seen.
    Corners area() const { return corners_of(x_, {y_.low - step_, y_.high + step_}); }

    Claim claim_of(const Stack& stack) const;

    /// The line through the middle of a symbol's first piece.
    LineTrace trace_of(const Stack& stack, Scanline& line) const;

private:
    Point at(float x, float y) const { return origin_ + along_ * x + down_ * y; }
    float x_of(Point point) const { return cross(point - origin_, down_) / cross(along_, down_); }
    Corners corners_of(Interval x, Interval y) const;
    Cut cut_at(Interval x, float y) const;
    bool add_line(Scanline& line, const IsRead& is_read, float y);

    LineStyle style_;
    Format format_;
    Point origin_;
    Point along_; // One module, as is down_.
    Point down_;
    float step_;
    Interval x_{-1, 1}; // Of the pieces so far.
    Interval y_;
    std::vector<Block> blocks_;
    std::vector<Stack> stacks_;
};

} // namespace guardbar::stacked
