#pragma once

#include "reader/judge/ballot.hpp"
#include "reader/judge/findings.hpp"
#include "reader/linear/fit/fitter.hpp"
#include "reader/linear/stacked/stacked.hpp"
#include "reader/locate/extent.hpp"

#include <utility>

namespace guardbar {

/// Reads regions by their run widths. The first scanline that reads a symbol opens a ballot on it, and
/// further lines across that symbol vote.
class WidthPass {
public:
    WidthPass(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing, fit::Fitter& fitter,
              Findings& findings)
        : pyramid_(pyramid), options_(options), tracing_(tracing), fitter_(fitter), findings_(findings),
          reader_(pyramid, options, tracing), stacks_(pyramid, options, tracing, findings) {}

    /// Whether symbols that have been read take up most of the region.
    bool is_settled(const locate::Region& region) const;

    /// The most edges that one of a few quick lines crosses within the region.
    int probe(const locate::Region& region);
    float likeness(const locate::Region& region, int edges);

    /// Runs the region's scanlines `first` up to `last`, fewer if it is small or soon explained.
    void read_region(const locate::Region& region, int first, int last);

    /// Reads a few tall bands, in which grain and specks average out.
    void read_bands(const locate::Region& region);

    /// The rows that were seen above and below symbols since the last call.
    std::vector<Corners> take_neighbours() { return std::exchange(neighbours_, {}); }

    /// The middle scanline of a region, for showing to a person.
    LineTrace trace_region(const locate::Region& region);

private:
    struct Poll {
        scanline::Extent extent;
        Ballot ballot;
        bool closed = false;
    };

    scanline::Sampling sampling_for(const locate::Region& region) const;
    void measure_region_line(const locate::Region& region, int index, float reach);
    std::vector<Sighting> decode_region_line(const locate::Region& region, int index);
    std::vector<Sighting> decode();
    void count(Sighting sighting, const scanline::Sampling& sampling);
    Poll* poll_of(const scanline::Cut& cut);
    void canvass(Poll& poll, scanline::Sampling sampling, float modules);
    void close_if_decided(Poll& poll);

    const locate::Pyramid& pyramid_;
    const ScanOptions& options_;
    bool tracing_;
    fit::Fitter& fitter_;
    Findings& findings_;
    LineReader reader_;
    StackReader stacks_;
    scanline::Sampling sampling_;
    scanline::Swing swing_ = scanline::Swing::faint;
    float gain_ = 0;
    std::vector<Poll> polls_;
    BoxIndex poll_index_;
    std::vector<Corners> neighbours_;
};

} // namespace guardbar
