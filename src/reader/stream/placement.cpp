#include "reader/stream/placement.hpp"

#include "reader/image/geometry.hpp"

#include <algorithm>
#include <utility>

namespace guardbar::stream {
namespace {

constexpr float parallel_cosine = 0.9F; // 26 degrees, more than a wrist turns between two frames

bool are_parallel(Point one, Point other) {
    return std::abs(dot(one, other)) >= parallel_cosine * length(one) * length(other);
}

} // namespace

std::optional<Point> SizeWatch::stretch_to(Point picture) {
    if (picture.x == 0 || picture.y == 0)
        return std::nullopt;
    const Point last = std::exchange(picture_, picture);
    if (last.x == 0 || (last.x == picture.x && last.y == picture.y))
        return std::nullopt;
    return Point{picture.x / last.x, picture.y / last.y};
}

Point reading_span(const Corners& outline) {
    return (outline[1] + outline[2] - outline[0] - outline[3]) * 0.5F;
}

Corners shifted(Corners outline, Point by) {
    for (Point& corner : outline)
        corner = corner + by;
    return outline;
}

bool is_within(const Corners& outline, Point picture) {
    return std::all_of(outline.begin(), outline.end(), [&](Point corner) {
        return corner.x >= 0 && corner.y >= 0 && corner.x <= picture.x && corner.y <= picture.y;
    });
}

bool overlaps(const Corners& one, const Corners& other) {
    return contains(one, centre(other)) || contains(other, centre(one));
}

bool could_be_symbol(const Corners& bars, const Corners& symbol) {
    constexpr float length_ratio = 2; // blur and the picture's border hide up to half of a symbol
    const Point span = reading_span(symbol);
    const float bars_length = length(reading_span(bars));
    return length(centre(bars) - centre(symbol)) < length(span) / 2 &&
           are_parallel(reading_span(bars), span) && bars_length < length(span) * length_ratio &&
           length(span) < bars_length * length_ratio;
}

bool could_be_halves(const Corners& one, const Corners& other) {
    // In symbol lengths. The tallest symbol, UPC-E, is 1.4 times as high as it is long.
    constexpr float most_sideways = 0.25F;
    constexpr float most_height = 1.4F;
    const Point span = reading_span(one);
    const Point apart = centre(other) - centre(one);
    const float heights = length(one[3] - one[0]) + length(other[3] - other[0]);
    return are_parallel(span, reading_span(other)) &&
           std::abs(dot(apart, span)) < most_sideways * dot(span, span) &&
           length(apart) + heights / 2 < most_height * length(span);
}

} // namespace guardbar::stream
