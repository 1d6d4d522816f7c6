#pragma once

#include "reader/linear/fit/fitter.hpp"

// Logistic regressions on verdicts about synthetic and real photos; see docs/method.md.
namespace guardbar::fit {

/// That any character is wrong. `best` is the view that fits best.
float log_odds_of_wrong_choice(const Verdict& verdict, const Trial& best);

/// For an EAN-13 that has passed that test: that glare, a crease or noise has spoiled one place of it.
float log_odds_of_local_fault(const Verdict& verdict, const Trial& best);

} // namespace guardbar::fit
