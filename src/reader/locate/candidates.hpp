#pragma once

#include "reader/image/geometry.hpp"
#include "reader/image/pyramid.hpp"

namespace guardbar::locate {

/// A parallelogram of parallel stripes, in the pixels of the full picture.
struct Region {
    Point centre;
    Point along;         ///< From the centre to one end, across the bars.
    Point down;          ///< From the centre to one side, along the bars.
    float area = 0;      ///< Of the striped part, in square pixels.
    float coherence = 1; ///< 1 if all its edges are parallel.
    float promise = 0;   ///< The log odds, roughly, that stripes of this shape and coherence are a barcode.

    int level = 0; ///< The finest level of the pyramid that showed it.

    /// `u` and `v` run from -1 to 1.
    Point at(float u, float v) const { return centre + along * u + down * v; }
    Corners corners() const { return {at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)}; }
};

/// The places that may hold a barcode, the likeliest first.
std::vector<Region> find_regions(const Pyramid& pyramid, float min_coherence = 0.68F);

/// One row of a region, or of the stack that a symbol in it belongs to.
Region region_of_row(const Corners& row, const Region& whole);

/// The picture itself, with upright bars and with level ones.
std::array<Region, 2> whole_picture(const Plane& plane);

/// The share of a region, from 0 to 1, at whose points the predicate holds.
template <typename Predicate>
float share_where(const Region& region, Predicate holds) {
    int count = 0;
    for (const float u : {-0.8F, -0.4F, 0.0F, 0.4F, 0.8F})
        for (const float v : {-0.66F, 0.0F, 0.66F})
            count += holds(region.at(u, v)) ? 1 : 0;
    return static_cast<float>(count) / 15;
}

} // namespace guardbar::locate
