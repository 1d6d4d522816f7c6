#pragma once

#include "reader/image/binarize.hpp"
#include "reader/image/profile.hpp"
#include "reader/linear/runs/lattice.hpp"
#include "reader/linear/runs/line_trace.hpp"
#include "reader/linear/runs/runs.hpp"

namespace guardbar {

/// How a scanline is taken.
struct LineStyle {
    Sampling sampling;
    Swing swing = Swing::faint;
    float sharpening = 0;   ///< A gain as in sharpened(); 0 for none.
    bool is_grainy = false; ///< Detail of single pixels is noise, as in a dithered scan.
    float module = 0;       ///< In pixels, for that. If it is 0, the narrowest runs tell.
};

/// One of the four ways to read a line.
struct Way {
    bool reversed = false;
    bool inverted = false; ///< Light bars on dark.
};
inline constexpr std::array<Way, 4> all_ways = {{{false, false}, {true, false}, {false, true}, {true, true}}};

/// A line across a picture, cut into runs. One after another can be measured in the same memory.
class Scanline {
public:
    explicit Scanline(const Pyramid& pyramid) : pyramid_(pyramid) {}

    /// Samples and binarizes.
    void measure(const Cut& cut, const LineStyle& style);

    /// Valid until the next call.
    symbology::Runs runs(Way way);

    /// The position in the profile at which one of those runs begins.
    float start_of_run(int run, Way way) const;

    /// From the start of one run to the end of another.
    Cut cut_of(int first_run, int last_run, Way way) const;

    /// Calls `read` with the edges moved to each lattice that they may have been rounded from.
    template <typename Read>
    void on_each_lattice(Read read) {
        for (std::vector<float>& positions : edges_before_rounding(profile_, edges_.positions)) {
            edges_.positions.swap(positions);
            read();
            edges_.positions.swap(positions);
        }
    }

    /// The size of a module in samples, as the narrowest runs suggest it.
    float likely_module() const;

    int edge_count() const { return static_cast<int>(edges_.positions.size()) - 2; }
    const LineStyle& style() const { return style_; }
    const Profile& profile() const { return profile_; }
    /// Its grey levels before any sharpening.
    const std::vector<float>& plain_grey() const {
        return style_.sharpening > 0 ? plain_grey_ : profile_.grey;
    }
    const Edges& edges() const { return edges_; }

    /// With the runs `first_run` to `last_run` marked.
    LineTrace trace(int first_run, int last_run, Way way) const;

private:
    const Pyramid& pyramid_;
    Cut cut_;
    LineStyle style_;
    Profile profile_;
    std::vector<float> plain_grey_;
    Edges edges_;
    std::vector<float> widths_;
};

} // namespace guardbar
