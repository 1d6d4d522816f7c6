#pragma once

#include "draw/symbols/symbol.hpp"
#include "draw/synth/effects.hpp"
#include "draw/synth/random.hpp"

#include <vector>

namespace guardbar::synth {

/// Printed paper. Each row holds the running sum of its ink, so the ink under a pixel of any width is one
/// subtraction: supersampling without limit, at a fixed cost. Rows that are alike are stored once.
struct Sheet {
    render::Bar bounds; ///< In the sheet's units, which for a label are modules.
    int columns = 1;
    std::vector<float> sums;     ///< `columns + 1` for each distinct row, and one more to spare.
    std::vector<int> row_starts; ///< Into `sums`, from the top row to the bottom.
    float paper = 1;             ///< Linear light.
    float ink = 0;               ///< Equal to `paper` on a blank sheet, which is quicker to paint.
    float least_footprint = 0;   ///< In columns; 1 smooths lettering that is enlarged.
    float coarseness = 3;        ///< How roughly it may be bent; 1 is exact enough for bars.

    /// `cover` is the share of each column that is inked.
    void add_row(const std::vector<float>& cover);
    void repeat_row() { row_starts.push_back(row_starts.back()); }

    /// Whether ink covers most of the sheet at one point, which may be outside it.
    bool is_inked(float x, float y) const;
};

Sheet label_sheet(const render::Symbol& symbol, const render::Bar& paper, const Values& effects,
                  Random random);

/// Lines of random words, `line_height` units each.
Sheet text_sheet(const render::Bar& bounds, float line_height, Random& random);

/// Upright stripes of 1 to `widest` units. `regular` makes them a fence.
Sheet stripe_sheet(const render::Bar& bounds, int widest, bool regular, Random& random);

Sheet plain_sheet(const render::Bar& bounds);

} // namespace guardbar::synth
