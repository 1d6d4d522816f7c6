#pragma once

#include "reader/image/profile.hpp"

#include <optional>

namespace guardbar::locate {

/// The rows of bars in an area and just around it. Symbols that stand close above one another look like one
/// patch of stripes; what parts them is a gap that runs their whole length.
class Rows {
public:
    /// The area is about `modules` long. It is searched `margin` modules further up and down.
    Rows(const Pyramid& pyramid, const Corners& area, float modules, float margin);

    int size() const { return static_cast<int>(rows_.size()); }

    /// The row that holds a point, if any does.
    std::optional<int> row_at(Point point) const;

    /// The part of a row in which every straight line stays in it. Nothing if it is too bent for that.
    std::optional<Corners> straight_part(int row) const;

private:
    /// A line in the area's own grid, where `x` runs from -1 to 1 along it, and `y` counts lines down.
    struct Edge {
        float middle;
        float slope;
    };
    struct Row {
        Edge top;
        Edge bottom;
    };

    float y_of(const Edge& edge, float x) const { return edge.middle + edge.slope * x + bow_ * (x * x - 1); }
    Point at(float x, float y) const;

    Corners patch_;
    int lines_ = 0;
    float bow_ = 0; ///< The lines by which the ends of every edge lie below its middle, as on a can.
    std::vector<Row> rows_;
};

} // namespace guardbar::locate
