#pragma once

#include <guardbar/barcode.hpp>

#include <optional>

// How outlines lie in a frame, and to each other.
namespace guardbar::stream {

/// What lies between one frame and the next.
struct Step {
    double seconds = 0;
    Point picture; ///< The new frame's width and height.
};

/// Notices when frames change their size.
class SizeWatch {
public:
    /// The factors by which this picture is wider and higher than the last, unless it is the same or empty.
    std::optional<Point> stretch_to(Point picture);

private:
    Point picture_;
};

/// From the first bar to the last.
Point reading_span(const Corners& outline);

Corners shifted(Corners outline, Point by);

bool is_within(const Corners& outline, Point picture);

/// Whether either holds the other's middle.
bool overlaps(const Corners& one, const Corners& other);

/// Whether unread bars have about the place, length and direction of a symbol.
bool could_be_symbol(const Corners& bars, const Corners& symbol);

/// Whether two outlines could be the upper and lower part of one symbol, parted by glare or a crease.
bool could_be_halves(const Corners& one, const Corners& other);

} // namespace guardbar::stream
