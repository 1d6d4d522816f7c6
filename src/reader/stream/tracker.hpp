#pragma once

#include "reader/stream/placement.hpp"

#include <guardbar/scan.hpp>

namespace guardbar::stream {

/// One item, from when it is first read until it has been out of view for the cooldown.
struct Track {
    Barcode code;          ///< Its last read, with the corners at which it was last seen.
    Point velocity;        ///< Pixels a second.
    double unseen_for = 0; ///< Seconds since it was read, or unread bars stood in its place.
    double unread_for = 0;
    bool seen = true;     ///< In the latest frame.
    int reads_wanted = 0; ///< Before it is reported; 0 once it has been.
};

/// Turns what is read in each frame into one report for each appearance of an item.
class Tracker {
public:
    explicit Tracker(double cooldown_seconds, bool one_per_pack = false)
        : cooldown_(cooldown_seconds), one_per_pack_(one_per_pack) {}

    /// Returns the codes to report.
    std::vector<Barcode> update(const ScanResult& frame, const Step& step);

    ScanResult in_view() const;

    /// Whether any item has not yet been out of view for the cooldown.
    bool is_following() const { return !tracks_.empty(); }

private:
    void age_tracks(double seconds);
    std::vector<const Barcode*> follow_reads(const ScanResult& frame, Point picture,
                                             std::vector<Barcode>& reports);
    void follow_unread(const std::vector<Rejection>& rejected);
    void start_track(const Barcode& code, std::vector<Barcode>& reports);

    double cooldown_;
    bool one_per_pack_; ///< A linear and a matrix code with the same GTIN are one item.
    SizeWatch size_;
    std::vector<Track> tracks_;
    std::vector<Rejection> strangers_; ///< The latest frame's unread bars that belong to no track.
};

} // namespace guardbar::stream
