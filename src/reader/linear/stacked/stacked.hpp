#pragma once

#include "reader/image/box_index.hpp"
#include "reader/linear/stacked/raster.hpp"
#include "reader/locate/candidates.hpp"

namespace guardbar::stacked {

/// Reads the DataBar symbols that no one scanline crosses whole: stacked ones, and those that are partly
/// hidden or slightly blurred.
class StackReader {
public:
    StackReader(const Pyramid& pyramid, const ScanOptions& options, bool tracing, IsRead is_read)
        : pyramid_(pyramid), options_(options), tracing_(tracing), is_read_(std::move(is_read)),
          line_(pyramid) {}

    /// If a line across the candidate shows a piece of such a symbol, looks around it for the rest.
    std::vector<Claim> follow(Scanline& line, const locate::Candidate& candidate);

private:
    /// Where something has been tried.
    class Places {
    public:
        void add(const Corners& area);
        int count_at(Point point) const;

    private:
        std::vector<Corners> areas_;
        BoxIndex index_;
    };

    std::vector<Claim> join_around(std::vector<PlacedPiece> pieces, Point bars, const LineStyle& style);
    /// Around a finder at `middle`, where `module` is one module at right angles to the bars.
    std::vector<Claim> follow_sharpened(Point middle, Point module, Point bars);

    const Pyramid& pyramid_;
    const ScanOptions& options_;
    bool tracing_;
    IsRead is_read_;
    Scanline line_;
    Places plain_rasters_;
    Places sharpened_rasters_;
    Places sharpened_probes_;
};

} // namespace guardbar::stacked
