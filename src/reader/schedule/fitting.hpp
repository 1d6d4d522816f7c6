#pragma once

#include "reader/linear/fit/band_search.hpp"
#include "reader/schedule/workspace.hpp"

// Gives the judge as much of the fit as it asks for.
namespace guardbar::schedule {

/// Runs the next stage of a band's search, and puts any new leader to the judge. With `reports_unread`, bars
/// that fit but give no value become a finding.
StageResult advance_search(Workspace& work, fit::BandSearch& band, bool reports_unread);

/// Fits a symbol that widths have read with some doubt.
void get_second_opinion(Workspace& work, judge::Symbol& symbol);

} // namespace guardbar::schedule
