#pragma once

#include "reader/image/profile.hpp"

namespace guardbar::locate {

/// Follows the bars up and down from a cut that runs from a symbol's first bar to its last, until they end.
/// The top of the symbol is to the left of the cut's direction. The cut was averaged over `band` pixels.
Corners trace_outline(const Pyramid& pyramid, const Cut& cut, float modules, float band);

/// Whether the bars slant too far from where the cut takes them to run for trace_outline() to follow them.
bool crosses_aslant(const Pyramid& pyramid, const Cut& cut, float modules);

/// Whether some of the bars in one outline run unbroken into another, which lies the same way up.
bool bars_run_between(const Pyramid& pyramid, const Corners& one, const Corners& other, float modules);

/// The cut at `height` of an outline, 0 at its top and 1 at its bottom, that goes on past both ends by
/// `margin` times its length.
Cut cut_through(const Corners& outline, float height, float margin);

/// The heights 1/2, 1/4, 3/4, 1/8 and so on, which cover a symbol evenly however many are taken.
float spread_height(int index);

} // namespace guardbar::locate
