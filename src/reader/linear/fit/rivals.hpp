#pragma once

#include "reader/linear/fit/evidence.hpp"
#include "reader/linear/fit/spots.hpp"

namespace guardbar::fit {

struct Weighing {
    Evidence evidence;
    std::vector<int> better_choice; ///< Empty unless a rival fits better than the model's own choice.
    Spots spots;
};

/// Sets every character against the model's choice in its slot. A rival may change its neighbours as
/// well, and the nearest rivals may bend the warp, the light and the blur in their favour.
/// `linearization` is that of this model, differentiated.
Weighing weigh_rivals(const Signal& signal, const Model& model, Linearization& linearization);

/// The choices of valid_rivals() that may fit about as well as the model's own, the likeliest first.
std::vector<std::vector<int>> near_valid_rivals(const Model& model, Linearization& linearization,
                                                const Spots& spots);

} // namespace guardbar::fit
