#pragma once

#include "reader/linear/fit/band.hpp"

namespace guardbar::fit {

/// A place where a symbol may begin or end.
struct End {
    int turn; ///< The light one outside the symbol.
    float position;
    float white;
    float quietness; ///< 1 if all windows outside are as bright as anything nearby, and 0 if one is middle
                     ///< grey.
};

/// `inwards` is 1 for a symbol that lies after the turn, and -1 for one before it. `module` is in samples.
End end_at(const Band& band, int turn, int inwards, float module);

/// Those with the best quiet zones, less for standing far from `expected`, where stripes of this length end.
std::vector<End> likely_ends(const Band& band, int inwards, float expected, float length, float module);

/// The paper's light outside a known end. `step` is one module outwards.
float white_beside(const Band& band, float end, float step);

} // namespace guardbar::fit
