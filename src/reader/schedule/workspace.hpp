#pragma once

#include "reader/judge/judge.hpp"
#include "reader/linear/fit/fitter.hpp"
#include "reader/schedule/progress.hpp"

namespace guardbar::schedule {

/// The likeliest stripes among those that may be no barcode. They are reported only if nothing else is.
struct DoubtfulBars {
    float odds = -1.3F; ///< Log odds; bars too blurred to read still have more than this.
    std::optional<Unread> bars;
};

enum class Way : std::uint8_t { widths, fit };

/// What the work on one picture shares.
struct Workspace {
    const Pyramid& pyramid;
    const ScanOptions& options;
    Trace* trace; ///< May be null.
    judge::Judge judge;
    fit::Fitter fitter;
    ProgressWatch progress;
    DoubtfulBars doubtful_bars;
    bool has_stacked_rows = false; ///< Some candidate has turned out to be several rows of bars.

    bool tracing() const { return trace != nullptr && !trace->takes_samples; }
    bool sampling() const { return trace != nullptr && trace->takes_samples; }

    /// Whether it is a drawn or scanned page, which is mostly blank.
    bool is_page() const {
        constexpr float min_blank_share = 0.5F;
        return pyramid.noiseless_share() >= min_blank_share;
    }

    /// Most photos hold one barcode. A second, or stacked rows, show a shelf or a sheet of labels, and a
    /// document may hold any number.
    bool may_hold_more() const { return judge.findings().reads() != 1 || has_stacked_rows || is_page(); }

    /// What is added to the log odds of a candidate before they are set against what a step costs.
    float eagerness(Way way) const;

    /// For tools/calibrate.
    template <typename Features>
    void take_sample(std::string_view regression, const Features& features, const Corners& place) const {
        if (sampling())
            trace->samples.emplace_back(regression, features, place);
    }
};

} // namespace guardbar::schedule
