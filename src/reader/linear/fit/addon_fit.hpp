#pragma once

#include "reader/linear/fit/fit_claim.hpp"

namespace guardbar::fit {

/// A retail symbol that has been read.
struct MainSymbol {
    Corners outline;
    float modules = 0;
    float blur_modules = 0; ///< If the fit has measured it.
    bool inverted = false;
};

/// What the bars beside it say as an add-on of so many digits, if there are any and they fit well enough.
std::optional<Claim> fit_addon(const Pyramid& pyramid, const MainSymbol& symbol, int digits, Fitter& fitter);

} // namespace guardbar::fit
