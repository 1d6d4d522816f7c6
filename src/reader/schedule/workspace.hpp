#pragma once

#include "reader/judge/judge.hpp"
#include "reader/linear/fit/fitter.hpp"

namespace guardbar::schedule {

/// What the work on one picture shares.
struct Workspace {
    const Pyramid& pyramid;
    const ScanOptions& options;
    Trace* trace; ///< May be null.
    judge::Judge judge;
    fit::Fitter fitter;

    bool tracing() const { return trace != nullptr && !trace->takes_samples; }

    /// For tools/calibrate.
    template <typename Features>
    void take_sample(std::string_view regression, const Features& features, const Corners& place) const {
        if (trace != nullptr && trace->takes_samples)
            trace->samples.emplace_back(regression, features, place);
    }
};

} // namespace guardbar::schedule
