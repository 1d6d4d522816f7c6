#pragma once

#include "scan/ballot.hpp"
#include "scan/findings.hpp"
#include "scan/stacked.hpp"

namespace guardbar {

/// Reads regions by their run widths. The first scanline that reads a symbol opens a ballot on it, and
/// further lines across that symbol vote.
class WidthPass {
public:
    WidthPass(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing, Findings& findings)
        : pyramid_(pyramid), options_(options), findings_(findings), reader_(pyramid, options, tracing),
          stacks_(pyramid, options, tracing, findings) {}

    /// Runs the region's scanlines `first` up to `last`, fewer if it is small or soon explained.
    /// Returns the most edges that one of them crossed.
    int read_region(const locate::Region& region, int first, int last);

    /// The middle scanline of a region, for showing to a person.
    LineTrace trace_region(const locate::Region& region);

private:
    struct Poll {
        Corners outline;
        Ballot ballot;
        bool closed = false;
    };

    void measure_region_line(const locate::Region& region, int index);
    void count(Sighting sighting, const scanline::Sampling& sampling);
    void canvass(Poll& poll, scanline::Sampling sampling);
    void close_if_decided(Poll& poll);

    const locate::Pyramid& pyramid_;
    const ScanOptions& options_;
    Findings& findings_;
    LineReader reader_;
    StackReader stacks_;
    scanline::Sampling sampling_;
    std::vector<Poll> polls_;
    BoxIndex poll_index_;
};

} // namespace guardbar
