#include "explain/outlines.hpp"

#include "explain/pictures.hpp"
#include "support/geometry.hpp"

#include <algorithm>

namespace guardbar::explain {
namespace {

struct Outline {
    Corners corners;
    std::string name;
    std::uint32_t color = ink::good;
};

// Above the bars if there is room, so as not to hide them.
Point tag_position(const Corners& corners, float text_height) {
    const auto [top, bottom] = std::minmax({corners[0].y, corners[1].y, corners[2].y, corners[3].y});
    const float room = 2.2F * text_height;
    return {centre(corners).x, top > room ? top - 0.3F * text_height : bottom + room};
}

} // namespace

Corners scaled_corners(Corners corners, float scale) {
    for (Point& corner : corners)
        corner = corner * scale;
    return corners;
}

void outline_results(Pen& pen, const ScanResult& result, float scale, float text_height) {
    std::vector<Outline> outlines;
    for (const Rejection& rejection : result.rejected)
        outlines.push_back(
            {scaled_corners(rejection.corners, scale),
             std::string(to_string(rejection.reason)) + (rejection.text.empty() ? "" : ": ") + rejection.text,
             ink::bad});
    for (const Barcode& code : result)
        outlines.push_back(
            {scaled_corners(code.corners, scale), std::string(to_string(code.format)) + ": " + code.text +
                                                      (code.addon.empty() ? "" : "+") + code.addon});
    const float stroke = std::max(2.0F, text_height / 6);
    for (const Outline& outline : outlines) {
        pen.curve(outline.corners, outline.color, stroke, true);
        if (outline.color == ink::good)
            pen.dot(outline.corners[0], 2.2F * stroke, outline.color);
    }
    for (const Outline& outline : outlines)
        pen.tag(tag_position(outline.corners, text_height), outline.name, text_height, outline.color);
}

cv::Mat annotate_reads(const cv::Mat& picture, const ScanResult& result) {
    Pen pen(in_color(picture));
    // Legible when the whole picture is fitted to a screen.
    const float text_height = std::max(11.0F, std::sqrt(static_cast<float>(picture.total())) / 50);
    outline_results(pen, result, 1, text_height);
    return pen.picture();
}

} // namespace guardbar::explain
