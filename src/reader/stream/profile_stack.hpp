#pragma once

#include "reader/schedule/workspace.hpp"
#include "reader/stream/alignment.hpp"

namespace guardbar::stream {

/// The mean of many frames' profiles across the same bars, each aligned with the mean so far. Noise and the
/// pixel grid average out. Flaws that every frame shares stay in the fit's residual, so a stack is held to
/// the same standard of proof as a single band.
class ProfileStack {
public:
    ProfileStack(const Pyramid& pyramid, const locate::Candidate& candidate);

    /// Adds a new frame's view, if the candidate shows the same bars.
    bool add(const Pyramid& pyramid, const locate::Candidate& candidate);

    /// Whether it has gained enough since it was last fitted.
    bool is_due() const;
    int fits() const { return fits_; }

    /// Fits the stack, with about `budget` of work, and puts it to the judge of the frame that was added
    /// last.
    void read(schedule::Workspace& work, float budget);

private:
    std::vector<float> sample(const Pyramid& pyramid, const Cut& cut,
                              const locate::Candidate& candidate) const;
    Cut cut_at(const locate::Candidate& candidate, float v) const;
    Point at(float position) const;

    std::vector<float> mean_;
    float weight_ = 1;
    Point half_;          ///< From the middle of the stripes to their end, in the last frame.
    float width_;         ///< That, square to the bars.
    float band_px_ = 0;   ///< The height of the last frame's bands together.
    Cut cut_;             ///< The last view,
    Alignment alignment_; ///< and where the mean's samples lie in it.
    float stripes_from_;  ///< Where the frames' candidates end, on average.
    float stripes_to_;
    int frames_ = 1;
    int next_fit_ = 2; ///< In frames.
    int fits_ = 0;
    bool inverted_ = false;
};

} // namespace guardbar::stream
