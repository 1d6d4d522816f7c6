#pragma once

#include "reader/judge/findings.hpp"
#include "reader/linear/stacked/stacked_survey.hpp"
#include "reader/linear/widths/line_reader.hpp"

namespace guardbar {

/// Reads the DataBar symbols that no one scanline crosses whole: stacked ones, and those that are partly
/// hidden or slightly blurred.
class StackReader {
public:
    StackReader(const locate::Pyramid& pyramid, const ScanOptions& options, bool tracing, Findings& findings)
        : pyramid_(pyramid), options_(options), tracing_(tracing), findings_(findings),
          reader_(pyramid, options, tracing) {}

    /// If the line that `line` measured across the region shows a piece of such a symbol, surveys its
    /// surroundings for the rest. Returns whether a symbol was found.
    bool follow(LineReader& line, const locate::Region& region, const scanline::Sampling& sampling);

private:
    /// Where something was tried in vain.
    class Places {
    public:
        void add(const Corners& area);
        int count_at(Point point) const;

    private:
        std::vector<Corners> areas_;
        BoxIndex index_;
    };

    bool survey_pieces(std::vector<stacked::PieceSight> sights, Point bars,
                       const scanline::Sampling& sampling, stacked::Lines lines);
    /// Around a finder at `middle`, where `module` is one module at right angles to the bars.
    bool follow_sharpened(Point middle, Point module, Point bars);

    const locate::Pyramid& pyramid_;
    const ScanOptions& options_;
    bool tracing_;
    Findings& findings_;
    LineReader reader_;
    Places plain_surveys_;
    Places sharpened_surveys_;
    Places sharpened_probes_;
};

} // namespace guardbar
