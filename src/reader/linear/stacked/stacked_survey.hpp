#pragma once

#include "reader/judge/findings.hpp"
#include "reader/linear/stacked/stacked_join.hpp"
#include "reader/linear/widths/line_reader.hpp"

namespace guardbar::stacked {

/// A piece on a measured line.
struct PieceSight {
    symbology::Fragment fragment;
    Point from; ///< In the direction in which it was read.
    Point to;
    bool reversed = false;
    bool inverted = false;
};

/// In either direction, dark on light or light on dark.
std::vector<PieceSight> pieces_on(LineReader& line, Formats formats);

enum class Lines { plain, sharpened };

/// Parallel scanlines above and below one piece, for as long as they meet more of symbols not yet known.
class Survey {
public:
    /// Runs the lines. `along` is one module in their direction, and `bars` the unit direction of the bars.
    Survey(LineReader& reader, const Findings& known, const scanline::Sampling& sampling, Format format,
           Point origin, Point along, Point bars, Lines lines);

    const std::vector<Stack>& stacks() const { return stacks_; }

    /// The unit direction of the bars, as the pieces show it.
    Point bars() const { return unit(down_ + along_ * lean_of(blocks_)); }

    /// Where pieces were seen.
    Corners area() const { return corners_of(x_, {y_.low - step_, y_.high + step_}); }

    Finding finding_of(const Stack& stack) const;

    /// The line through the middle of a symbol's first piece.
    LineTrace trace_of(const Stack& stack, LineReader& reader) const;

private:
    Point at(float x, float y) const { return origin_ + along_ * x + down_ * y; }
    float x_of(Point point) const { return cross(point - origin_, down_) / cross(along_, down_); }
    Corners corners_of(Extent x, Extent y) const;
    scanline::Cut cut_at(Extent x, float y) const;
    bool add_line(LineReader& reader, const Findings& known, float y);

    scanline::Sampling sampling_;
    Lines lines_;
    Format format_;
    Point origin_;
    Point along_; // One module, as is down_.
    Point down_;
    float step_;
    Extent x_{-1, 1}; // Of the pieces so far.
    Extent y_;
    std::vector<Block> blocks_;
    std::vector<Stack> stacks_;
};

} // namespace guardbar::stacked
