#pragma once

#include "reader/image/box_index.hpp"
#include "reader/linear/fit/band_search.hpp"

#include <deque>

namespace guardbar::schedule {

struct Workspace;

/// What a stage of a band's search came to.
struct StageResult {
    bool gave_value = false;
    float lead = 0; ///< Of a plausible leader's weakest character, as in calibration::Fit.
    bool is_well_placed = false;
};

/// Follows how the searches of all bands of a picture get on, and tells when one is no longer worth its work.
class ProgressWatch {
public:
    /// Returns the number by which the band is known. `index` counts the candidate's bands.
    std::size_t add_band(const locate::Candidate& candidate, const fit::BandSearch& band, float score,
                         std::size_t index, bool is_surface);

    /// `planned` are the log odds by which the schedule has chosen it.
    bool is_worth_a_stage(std::size_t band, const fit::Search& search, float planned, const Workspace& work);

    void add_stage(std::size_t band, fit::Search& search, const StageResult& result, float work);

    /// Whether any bars fitted so well that another view of them may be read.
    bool came_near() const;

    /// For tools/calibrate, once the work is over.
    void give_samples(const Workspace& work);

private:
    /// Enough of a span's darkness to tell whether another band shows the same.
    using Pattern = std::array<float, 128>;

    struct Band {
        std::size_t stripes;
        locate::Candidate candidate;
        Pattern pattern; ///< Its mean is 0 and its length 1.
        calibration::Progress now;
        std::vector<calibration::Progress> samples;
        bool was_read = false;
    };

    /// One symbol, as it may be, and what all its bands have come to. The locator often finds it several
    /// times.
    struct Stripes {
        Corners outline;
        float length;     ///< Of the first band's span, in pixels.
        bool is_inverted; ///< What failed as dark bars says little of light ones.
        std::vector<std::size_t> bands;
        float spent = 0;
        float least_misfit = 0;
        float lead = 0;
        bool was_well_placed = false;
    };

    std::size_t stripes_of(const locate::Candidate& candidate, const fit::BandSearch& band);
    float novelty_of(const Band& band) const;

    std::deque<Band> bands_;
    std::vector<Stripes> stripes_;
    BoxIndex stripes_index_;
    float idle_work_ = 0;
};

} // namespace guardbar::schedule
