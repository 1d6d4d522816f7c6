#pragma once

#include "reader/linear/fit/fit_claim.hpp"

#include <functional>

namespace guardbar::fit {

/// A retail symbol that has been read.
struct MainSymbol {
    Corners outline;
    float modules = 0;
    float blur_modules = 0; ///< If the fit has measured it.
    bool inverted = false;
};

/// Fits an add-on of so many digits, if there seems to be one, a band at a time. `hear` gets what the bands
/// so far say together, and returns whether it wants another.
void fit_addon(const Pyramid& pyramid, const MainSymbol& symbol, int digits, Fitter& fitter,
               const std::function<bool(Claim)>& hear);

} // namespace guardbar::fit
