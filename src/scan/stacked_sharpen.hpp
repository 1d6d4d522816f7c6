#pragma once

#include "scanline/binarize.hpp"
#include "scanline/profile.hpp"
#include "symbology/row_read.hpp"

namespace guardbar::stacked {

/// A scanline whose single modules are brought back to full contrast, which takes knowing their size.
/// It shows the narrow runs that blur leaves as mere shoulders beside wide ones, and hides a camera's halos.
class SharpenedLine {
public:
    /// `module` is in samples.
    SharpenedLine(const scanline::Profile& profile, float module);

    // As in LineReader.
    symbology::Runs runs(bool reversed, bool inverted) const;
    float start_of_run(int run, bool reversed, bool inverted) const;
    int edge_count() const { return static_cast<int>(edges_.positions.size()) - 2; }
    const scanline::Profile& profile() const { return profile_; }

private:
    const scanline::Profile& profile_;
    scanline::Edges edges_;
    std::vector<float> forwards_; // The widths, with an empty run added at each end.
    std::vector<float> backwards_;
};

} // namespace guardbar::stacked
