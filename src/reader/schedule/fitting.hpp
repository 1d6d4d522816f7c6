#pragma once

#include "reader/linear/fit/band_search.hpp"
#include "reader/schedule/workspace.hpp"

// Gives the judge as much of the fit as it asks for.
namespace guardbar::schedule {

struct FitPlan {
    bool adds_bands = true;      ///< More bands of the picture may join the one that is searched.
    bool reports_unread = false; ///< Bars that fit but give no value become a finding.
};

/// Runs the next stage of a band's search, and puts any new leader to the judge. Returns whether that gave a
/// value.
bool advance_search(Workspace& work, fit::BandSearch& band, FitPlan plan);

/// Fits a symbol that widths have read with some doubt.
void get_second_opinion(Workspace& work, judge::Symbol& symbol);

} // namespace guardbar::schedule
