#pragma once

#include "reader/judge/findings.hpp"
#include "reader/linear/fit/acceptance.hpp"
#include "reader/linear/fit/fitter.hpp"
#include "reader/locate/extent.hpp"

namespace guardbar {

/// Bands across one symbol whose outline is known, each fitted from the best so far, and their evidence.
class SymbolViews {
public:
    /// `seed` is a model of the symbol, in the outline's reading direction.
    SymbolViews(const locate::Pyramid& pyramid, scanline::Extent extent, bool inverted, fit::Trial seed)
        : pyramid_(pyramid), extent_(std::move(extent)), inverted_(inverted), best_(std::move(seed)) {}

    /// Counts the seed as a view of this picture, taken along a line from its signal's start to its end.
    void count_seed(const fit::Evidence& evidence, Point from, Point to);

    /// Fits the band around `height` that takes up `share` of the bars' height, both from 0 to 1.
    void add_band(float height, float share, fit::Fitter& fitter);

    /// Adds bands until the evidence is enough, or plainly will not be.
    std::optional<fit::Reading> read(fit::Fitter& fitter, const ScanOptions& options);

    const fit::Evidence& evidence() const { return evidence_; }
    const fit::Trial& best() const { return best_; }

    /// The symbol with this reading, or as unread.
    Finding finding(const std::optional<fit::Reading>& reading, bool tracing) const;

private:
    const locate::Pyramid& pyramid_;
    scanline::Extent extent_;
    bool inverted_;
    fit::Trial best_;
    Point best_from_;
    Point best_to_;
    fit::Evidence evidence_;
};

/// How to sample a band of this height along a cut, across modules of this size; both are in the pixels of
/// the full picture.
scanline::Sampling band_sampling(const locate::Pyramid& pyramid, const scanline::Cut& cut, float module,
                                 float height);

/// The samples at which a band's profile turns.
std::vector<int> band_turns(const scanline::Profile& profile);

} // namespace guardbar
