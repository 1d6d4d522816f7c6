#pragma once

#include "reader/schedule/width_pass.hpp"

#include <deque>

namespace guardbar {

/// The stages of reading one picture, which share its pyramid and what has been found.
class PictureScan {
public:
    /// The picture is not empty. `trace` may be null.
    PictureScan(const ImageView& image, const ScanOptions& options, Trace* trace);

    void read_by_widths();

    /// After read_by_widths(). `budget` limits the work that reads nothing; see fit::Fitter::work(). Returns
    /// what is left of it.
    float read_by_fit(float budget);

    /// The regions that look like barcodes and are still unread, the likeliest first.
    std::vector<const locate::Region*> unread_regions() const;

    const locate::Pyramid& pyramid() const { return pyramid_; }
    fit::Fitter& fitter() { return fitter_; }
    void add(Finding finding) { findings_.add(std::move(finding)); }

    /// Looks for add-ons, and reports each symbol once.
    ScanResult finish() &&;

private:
    void read_rows(const locate::Region& region, int edges);
    void read_row(const Corners& row, const locate::Region& whole);
    void read_neighbours(const locate::Region& region);
    void add_addon(Finding& symbol);

    const ScanOptions& options_;
    Trace* trace_;
    std::vector<std::uint8_t> converted_;
    locate::Pyramid pyramid_;
    std::deque<locate::Region> regions_;         ///< The locator's, then the rows in them.
    std::vector<const locate::Region*> rippled_; ///< Those that may be worth a fit.

    Findings findings_;
    fit::Fitter fitter_;
    WidthPass widths_;
};

} // namespace guardbar
