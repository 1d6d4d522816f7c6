#include "reader/stream/tracker.hpp"

#include "reader/image/geometry.hpp"
#include "reader/judge/packs.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

namespace guardbar::stream {
namespace {

constexpr double steady_seconds = 0.2; // for which a hand keeps its course
// Unread bars stand in for a code only so long, or stripes behind it could keep it from ever being new again.
constexpr double longest_unread_seconds = 10;
// Reads in a row that show a suspect to be an item of its own. Glare and misreads come and go.
constexpr int reads_for_lookalike = 2;
constexpr int reads_for_possible_half = 5;

bool same_value(const Barcode& one, const Barcode& other, bool one_per_pack) {
    return (one.format == other.format && one.text == other.text && one.part == other.part) ||
           (one_per_pack && judge::could_share_pack(one, other));
}

// A misread keeps most characters, or is a part of the whole.
bool looks_like(const std::string& one, const std::string& other) {
    if (one.size() != other.size())
        return one.find(other) != std::string::npos || other.find(one) != std::string::npos;
    const int alike =
        std::inner_product(one.begin(), one.end(), other.begin(), 0, std::plus(), std::equal_to());
    return 3 * static_cast<std::size_t>(alike) >= 2 * one.size();
}

Corners expected_outline(const Track& track) {
    return shifted(track.code.corners,
                   track.velocity * static_cast<float>(std::min(track.unseen_for, steady_seconds)));
}

// As on a conveyor: the item was on its way out of the picture, and these bars are at the other side.
bool comes_behind(const Corners& outline, const Track& track, Point picture) {
    if (is_within(shifted(track.code.corners, track.velocity * steady_seconds), picture) ||
        length(track.velocity) == 0)
        return false;
    const Point back = unit(track.velocity) * -1;
    const float crossing = std::abs(back.x) * picture.x + std::abs(back.y) * picture.y;
    return dot(centre(outline) - centre(track.code.corners), back) > crossing / 2;
}

void move_track(Track& track, const Corners& outline) {
    if (track.unseen_for > 0) {
        const Point shift = centre(outline) - centre(track.code.corners);
        track.velocity = (track.velocity + shift * static_cast<float>(1 / track.unseen_for)) * 0.5F;
    }
    track.code.corners = outline;
    track.unseen_for = 0;
    track.seen = true;
}

// Bars that are longer or shorter than the symbol leave it that much room along them.
Corners moved_onto(const Corners& symbol, const Corners& bars) {
    const Point apart = centre(bars) - centre(symbol);
    const Point along = unit(reading_span(symbol));
    const float room = std::abs(length(reading_span(bars)) - length(reading_span(symbol))) / 2;
    return shifted(symbol, apart - along * std::clamp(dot(apart, along), -room, room));
}

void read_again(Track& track, const Barcode& code) {
    move_track(track, code.corners);
    const std::string addon = code.addon.empty() ? track.code.addon : code.addon;
    track.code = code;
    track.code.addon = addon;
    track.unread_for = 0;
}

// A picture of another shape was cropped or turned, in a way that is not known, so courses no longer hold.
void stretch_track(Track& track, Point stretch) {
    constexpr float shape_tolerance = 0.02F; // as a share: 854x480 and 1920x1088 both stand for 16:9
    for (Point& corner : track.code.corners)
        corner = {corner.x * stretch.x, corner.y * stretch.y};
    const bool same_shape = std::abs(stretch.x / stretch.y - 1) < shape_tolerance;
    track.velocity = track.velocity * (same_shape ? stretch.x : 0);
}

struct Pairing {
    const Barcode* code;
    Track* track;
    float distance;
};

// Hands move fast and blur as they do, so distance only decides among items of one value.
std::vector<Pairing> likeliest_pairings(const ScanResult& frame, std::vector<Track>& tracks, Point picture,
                                        bool one_per_pack) {
    std::vector<Pairing> pairings;
    for (const Barcode& code : frame)
        for (Track& track : tracks)
            if (same_value(code, track.code, one_per_pack) && !comes_behind(code.corners, track, picture))
                pairings.push_back(
                    {&code, &track, length(centre(code.corners) - centre(expected_outline(track)))});
    // A suspect must not take the one read of a frame from the item that was reported.
    std::stable_sort(pairings.begin(), pairings.end(), [](const Pairing& a, const Pairing& b) {
        return std::pair(a.track->reads_wanted > 0, a.distance) <
               std::pair(b.track->reads_wanted > 0, b.distance);
    });
    return pairings;
}

} // namespace

std::vector<Barcode> Tracker::update(const ScanResult& frame, const Step& step) {
    if (const std::optional<Point> stretch = size_.stretch_to(step.picture))
        for (Track& track : tracks_)
            stretch_track(track, *stretch);
    age_tracks(step.seconds);
    std::vector<Barcode> reports;
    const std::vector<const Barcode*> newcomers = follow_reads(frame, step.picture, reports);
    std::erase_if(tracks_, [](const Track& track) { return track.reads_wanted > 0 && !track.seen; });
    for (const Barcode* code : newcomers)
        start_track(*code, reports);
    follow_unread(frame.rejected);
    return reports;
}

ScanResult Tracker::in_view() const {
    ScanResult view{.rejected = strangers_};
    const auto is_replaced = [&](const Track& gone) {
        return std::any_of(tracks_.begin(), tracks_.end(), [&](const Track& track) {
            return track.seen && track.reads_wanted == 0 && overlaps(track.code.corners, gone.code.corners);
        });
    };
    for (const Track& track : tracks_)
        if (track.reads_wanted == 0 &&
            (track.seen || (track.unseen_for < steady_seconds && !is_replaced(track))))
            view.barcodes.push_back(track.code);
    return view;
}

// Only a frame without it shows that an item has gone: a long wait between two frames does not.
void Tracker::age_tracks(double seconds) {
    std::erase_if(tracks_,
                  [&](const Track& track) { return !track.seen && track.unseen_for + seconds > cooldown_; });
    for (Track& track : tracks_) {
        track.unseen_for += seconds;
        track.unread_for += seconds;
        track.seen = false;
    }
}

// Returns the reads that belong to no track.
std::vector<const Barcode*> Tracker::follow_reads(const ScanResult& frame, Point picture,
                                                  std::vector<Barcode>& reports) {
    std::vector<const Barcode*> unclaimed;
    unclaimed.reserve(frame.barcodes.size());
    for (const Barcode& code : frame)
        unclaimed.push_back(&code);
    for (const auto& [code, track, distance] : likeliest_pairings(frame, tracks_, picture, one_per_pack_)) {
        if (track->seen || std::erase(unclaimed, code) == 0)
            continue;
        read_again(*track, *code);
        if (track->reads_wanted > 0 && --track->reads_wanted == 0)
            reports.push_back(track->code);
    }
    return unclaimed;
}

void Tracker::start_track(const Barcode& code, std::vector<Barcode>& reports) {
    // A matrix code is neither misread nor read in halves.
    const bool is_linear = linear_formats.contains(code.format);
    int reads = 1;
    for (const Track& track : tracks_) {
        if (!same_value(code, track.code, one_per_pack_)) {
            if (is_linear && looks_like(code.text, track.code.text) &&
                could_be_symbol(code.corners, expected_outline(track)) &&
                (!track.seen || overlaps(code.corners, track.code.corners)))
                reads = std::max(reads, reads_for_lookalike);
        } else if (track.seen && overlaps(code.corners, track.code.corners)) {
            return;
        } else if (is_linear && track.seen && could_be_halves(code.corners, track.code.corners)) {
            reads = reads_for_possible_half;
        }
    }
    tracks_.push_back({.code = code, .reads_wanted = reads - 1});
    if (reads == 1)
        reports.push_back(code);
}

// Of the items that have stood in one place, unread bars there are the one that was read last.
void Tracker::follow_unread(const std::vector<Rejection>& rejected) {
    strangers_.clear();
    for (const Rejection& bars : rejected) {
        Track* owner = nullptr;
        for (Track& track : tracks_)
            if (track.unread_for < longest_unread_seconds &&
                could_be_symbol(bars.corners, expected_outline(track)) &&
                (owner == nullptr || track.unread_for < owner->unread_for))
                owner = &track;
        if (owner == nullptr)
            strangers_.push_back(bars);
        else if (!owner->seen)
            move_track(*owner, moved_onto(owner->code.corners, bars.corners));
    }
}

} // namespace guardbar::stream
