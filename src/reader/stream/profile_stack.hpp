#pragma once

#include "reader/image/profile.hpp"
#include "reader/judge/findings.hpp"
#include "reader/linear/fit/fitter.hpp"
#include "reader/stream/alignment.hpp"

namespace guardbar::stream {

/// The mean of many frames' profiles across the same bars, each aligned with the mean so far. Noise and the
/// pixel grid average out. Flaws that every frame shares stay in the fit's residual, so a stack is held to
/// the same standard of proof as a single band.
class ProfileStack {
public:
    ProfileStack(const locate::Pyramid& pyramid, const locate::Region& region);

    /// Adds a new frame's view, if the region shows the same bars.
    bool add(const locate::Pyramid& pyramid, const locate::Region& region);

    /// Whether it has gained enough since it was last fitted.
    bool is_due() const;
    int fits() const { return fits_; }

    /// Fits the stack, with about `budget` of work. The symbol is placed as in the frame that was added last,
    /// whose pyramid this is.
    std::optional<Finding> read(const locate::Pyramid& pyramid, const ScanOptions& options,
                                fit::Fitter& fitter, float budget);

private:
    std::vector<float> sample(const locate::Pyramid& pyramid, const scanline::Cut& cut,
                              const locate::Region& region) const;
    scanline::Cut cut_at(const locate::Region& region, float v) const;
    Point at(float position) const;

    std::vector<float> mean_;
    float weight_ = 1;
    Point half_;          ///< From the middle of the stripes to their end, in the last frame.
    float width_;         ///< That, square to the bars.
    float band_px_ = 0;   ///< The height of the last frame's bands together.
    scanline::Cut cut_;   ///< The last view,
    Alignment alignment_; ///< and where the mean's samples lie in it.
    float stripes_from_;  ///< Where the frames' regions end, on average.
    float stripes_to_;
    int frames_ = 1;
    int next_fit_ = 2; ///< In frames.
    int fits_ = 0;
    bool inverted_ = false;
};

} // namespace guardbar::stream
