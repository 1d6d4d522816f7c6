#pragma once

#include "reader/matrix/ink.hpp"

namespace guardbar::matrix {

/// An edge that is straight or gently bowed. Its ink lies to the right of one who walks along it on the
/// screen.
struct Side {
    Point from;
    Point to;
    float bow = 0; ///< The pixels by which its middle lies towards the ink.

    float size() const { return length(to - from); }
    Point inwards() const { return perpendicular(unit(to - from)); }
    Side reversed() const { return {to, from, -bow}; }

    /// From 0 at its start to 1 at its end.
    Point at(float share) const {
        return from + (to - from) * share + inwards() * (4 * bow * share * (1 - share));
    }
    Point heading_at(float share) const { return unit(to - from + inwards() * (4 * bow * (1 - 2 * share))); }
};

/// Points that lie `inset` pixels towards the ink, from one share of its length on.
simd::Arc arc_beside(const Side& side, float inset, float first_share, float step_share);

/// The mean ink along a side, so many pixels towards the ink, from up to simd::max_arc_points samples.
float ink_along(const Ink& ink, const Side& side, float inset, int samples);

/// Moves its ends across it, and bends it, until the ink rises most from `reach` pixels outside it to as many
/// inside.
Side sharpest_near(const Ink& ink, Side side, float reach);

/// Where the end of one meets the start of the next, if both went straight on.
Point corner_between(const Side& first, const Side& second);

} // namespace guardbar::matrix
