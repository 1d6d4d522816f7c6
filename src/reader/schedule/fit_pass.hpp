#pragma once

#include "reader/judge/findings.hpp"
#include "reader/schedule/prospect.hpp"

namespace guardbar {

/// Reads the regions that run widths left unread, by fitting blurred bars to bands across them. It always
/// takes the step with the best odds next, and each step that fails lowers the odds of what would follow it.
class FitPass {
public:
    FitPass(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing, fit::Fitter& fitter,
            Findings& findings)
        : pyramid_(pyramid), options_(options), tracing_(tracing), fitter_(fitter), findings_(findings) {}

    /// Goes on until no step is worth taking, or it has spent `budget` on steps that read nothing; see
    /// fit::Fitter::work(). Returns what is left, which the last step may have overdrawn.
    float read_regions(std::span<const locate::Region* const> regions, float budget);

private:
    /// Either a band that is yet to be sampled, or the next stage of a prospect's search.
    struct Step {
        float odds;
        const locate::Region* region;
        std::size_t band;
        std::unique_ptr<Prospect> prospect;
    };

    /// Enough of a prospect to tell whether another band shows anything new.
    struct Look {
        const locate::Region* region;
        float length;
        float ripple;
    };

    float least_odds() const;
    void plan(Step step);
    void open_band(const Step& step);
    bool pursue(Step step);
    bool judge_leader(Prospect& prospect);

    const locate::Pyramid& pyramid_;
    const ScanOptions& options_;
    bool tracing_;
    fit::Fitter& fitter_;
    Findings& findings_;
    std::vector<Look> looks_;

    std::vector<Step> steps_; ///< A heap, by odds.
};

} // namespace guardbar
