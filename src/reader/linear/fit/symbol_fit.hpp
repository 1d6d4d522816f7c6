#pragma once

#include "reader/linear/fit/fit_claim.hpp"
#include "reader/locate/extent.hpp"

namespace guardbar::fit {

/// Bands across one symbol whose extent is known, each fitted from the best so far, and their evidence.
class SymbolFit {
public:
    /// `seed` is a model of the symbol, in the outline's reading direction. The extent outlives this.
    SymbolFit(const Pyramid& pyramid, const locate::Extent& extent, bool inverted, Trial seed)
        : pyramid_(pyramid), extent_(extent), inverted_(inverted), best_(std::move(seed)) {}

    /// Fits a symbol whose layout is known too, flat or on a can, as its first band. Nothing if the outline
    /// is too small to sample.
    static std::optional<SymbolFit> of_layout(const Pyramid& pyramid, const locate::Extent& extent,
                                              bool inverted, const Layout& layout, Fitter& fitter);

    /// Counts the seed as a band of this picture, taken along a line from its signal's start to its end.
    void count_seed(const Evidence& evidence, Point from, Point to);

    /// Fits another band. Returns false, having done nothing, once so many have been tried.
    bool add_band(std::size_t most_bands, Fitter& fitter);

    /// How many of them showed the symbol.
    int bands() const { return bands_; }

    /// What all of them say together. There is at least one.
    Claim claim(const ScanOptions& options, bool tracing) const;

private:
    const Pyramid& pyramid_;
    const locate::Extent& extent_;
    bool inverted_;
    Trial best_;
    Point best_from_;
    Point best_to_;
    Evidence evidence_;
    std::size_t tried_ = 0;
    int bands_ = 0;
};

} // namespace guardbar::fit
