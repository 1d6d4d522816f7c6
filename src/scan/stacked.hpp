#pragma once

#include "scan/findings.hpp"
#include "scan/line_reader.hpp"
#include "scan/stacked_survey.hpp"

namespace guardbar {

/// Reads the DataBar symbols that no one scanline crosses whole: stacked ones, and those that are partly
/// hidden or slightly blurred.
class StackReader {
public:
    StackReader(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing, Findings& findings)
        : options_(options), tracing_(tracing), findings_(findings), reader_(pyramid, options, tracing) {}

    /// If the line that `line` measured across the region shows a piece of such a symbol, surveys its
    /// surroundings for the rest. Returns whether a symbol was found.
    bool follow(LineReader& line, const locate::Region& region, const scanline::Sampling& sampling);

private:
    /// The places that were surveyed in vain with one kind of line.
    struct Failures {
        stacked::Lines lines;
        std::vector<Corners> areas;
        BoxIndex index;
    };

    bool survey_pieces_on(LineReader& line, float module, Point bars, const scanline::Sampling& sampling,
                          Failures& failures);
    bool worth_a_survey(Point from, Point to, const Failures& failures) const;

    const ScanOptions& options_;
    bool tracing_;
    Findings& findings_;
    LineReader reader_;
    Failures plain_{stacked::Lines::plain};
    Failures sharpened_{stacked::Lines::sharpened};
};

} // namespace guardbar
