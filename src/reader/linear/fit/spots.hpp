#pragma once

#include "reader/linear/fit/evidence.hpp"
#include "reader/linear/fit/linearization.hpp"

namespace guardbar::fit {

/// A highlight or a shadow that is about a character wide is too narrow for the model's light to follow, so
/// characters with less or more ink are chosen in its place. This tells how well a choice would fit if there
/// were such a spot.
class Spots {
public:
    /// `linearization` is that of this model, differentiated.
    Spots(const Model& model, Linearization& linearization);

    /// What the best spot would take off the model's squared residual.
    float relief() const;

    /// What a change would add to the squared residual, if there may be a spot on it both before and after.
    PerSpot<float> cost_of(const Change& change) const;

private:
    std::vector<Change> shadows_; ///< One of unit strength for each place. A highlight is its negative.
};

} // namespace guardbar::fit
