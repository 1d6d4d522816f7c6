#pragma once

#include "reader/locate/rows.hpp"

namespace guardbar::locate {

/// Where one symbol ends and its neighbours above and below begin. A profile that strays into a neighbour may
/// splice the two into a value that neither has, so none is believed until the extent has been asked.
class Extent {
public:
    /// From a cut that runs from the symbol's first bar to its last, and was averaged over `band` pixels.
    Extent(const Pyramid& pyramid, const Cut& cut, float modules, float band);

    /// Of a symbol that is known to have no neighbour within it.
    explicit Extent(const Corners& outline) : outline_(outline) {}

    /// The top of the symbol is to the left of the cut's direction.
    const Corners& outline() const { return outline_; }

    /// Whether a cut, averaged over `band` pixels along the bars, keeps clear of the neighbours.
    bool holds(const Cut& cut, float band) const;

    /// Whether its cut crosses the bars so obliquely that it may have come in and gone out by their tips.
    bool is_aslant() const { return is_aslant_; }

    /// The outlines of the other rows that were seen.
    std::vector<Corners> neighbours() const;

private:
    Corners outline_;
    std::optional<Rows> rows_; ///< Only if it has neighbours.
    int row_ = 0;
    bool is_aslant_ = false;
};

} // namespace guardbar::locate
