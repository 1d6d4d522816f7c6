#pragma once

#include "reader/image/profile.hpp"
#include "reader/judge/findings.hpp"
#include "reader/linear/fit/search.hpp"

#include <memory>

namespace guardbar {

/// One band across a region, and the search for a symbol in it.
struct Prospect {
    const locate::Region* region = nullptr;
    scanline::Cut cut;
    float band_px = 0;
    scanline::Profile profile;
    bool inverted = false;
    fit::Band band;
    std::optional<fit::Search> search;
    float promise = 0; ///< The log odds that it holds a symbol which the fit can read.

    /// The likeliest span, as bars that gave no read.
    Finding as_unread() const;

    /// Where a position of a trial's signal is in the picture.
    Point at(const fit::Trial& trial, float position) const {
        return profile.at(trial.signal.origin + trial.signal.step * position);
    }
};

/// The band at `height`, from 0 to 1, in each way that it may hold a symbol: as it is, in even light, and as
/// light bars on dark. Ways that lower the log odds by more than `odds_to_spare` are left out.
std::vector<std::unique_ptr<Prospect>> find_prospects(const locate::Pyramid& pyramid,
                                                      const locate::Region& region, float height,
                                                      float odds_to_spare, Formats formats,
                                                      fit::Fitter& fitter);

} // namespace guardbar
