#pragma once

#include "reader/claims/trace.hpp"
#include "reader/image/binarize.hpp"
#include "reader/image/profile.hpp"
#include "reader/linear/runs/row_read.hpp"

namespace guardbar {

/// A symbol that one scanline read.
struct Sighting {
    symbology::RowRead read;
    scanline::Cut cut;     ///< From its first bar to its last.
    float band = 0;        ///< The pixels along the bars that were averaged.
    bool inverted = false; ///< Light bars on dark.
    LineTrace trace;       ///< Only if asked for.
};

/// Whether its format needs no check character, so that a part of a symbol may be well formed.
inline bool lacks_check(const Sighting& sighting) {
    return (Format::itf | Format::codabar | Format::code_39).contains(sighting.read.value.format);
}

/// Samples, binarizes and decodes one scanline after another, in the same memory.
class LineReader {
public:
    LineReader(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing)
        : pyramid_(pyramid), options_(options), tracing_(tracing) {}

    /// Samples and binarizes.
    void measure(const scanline::Cut& cut, const scanline::Sampling& sampling,
                 scanline::Swing swing = scanline::Swing::faint);

    /// Binarizes the measured line again, sharpened for a module of so many pixels.
    void sharpen(float module, float gain);
    /// The size in pixels that the narrowest runs of the measured line suggest for a module.
    float likely_module() const;

    /// What the measured line holds, in either direction, dark on light or light on dark.
    std::vector<Sighting> decode();

    /// The measured line's runs, valid until the next call.
    symbology::Runs runs(bool reversed, bool inverted);

    /// The position in the profile at which a run of runs(reversed, inverted) begins.
    float start_of_run(int run, bool reversed, bool inverted) const;

    int edge_count() const { return static_cast<int>(edges_.positions.size()) - 2; }
    const scanline::Profile& profile() const { return profile_; }
    const scanline::Edges& edges() const { return edges_; }

    /// The measured line, with runs `first_run` to `last_run` marked.
    LineTrace trace(int first_run, int last_run, bool reversed, bool inverted) const;

private:
    std::vector<Sighting> decode_edges();
    Sighting sighting_of(symbology::RowRead read, bool reversed, bool inverted) const;

    const locate::Pyramid& pyramid_;
    const ScanOptions& options_;
    bool tracing_;
    scanline::Cut cut_;
    float band_ = 0;
    scanline::Profile profile_;
    scanline::Edges edges_;
    std::vector<float> widths_;
    std::vector<symbology::RowRead> reads_;
};

} // namespace guardbar
