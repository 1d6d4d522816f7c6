#pragma once

#include "reader/claims/trace.hpp"

namespace guardbar::explain {

/// Around everything in the picture, in pixels.
inline constexpr float page_margin = 24;

/// Where the panel starts and ends, in samples: around the symbol if there is one, or else the whole line.
std::pair<float, float> shown_stretch(const LineTrace& line);

/// From one sample to the next, in the picture.
Point sample_step(const LineTrace& line);

/// The width at which the line's narrowest runs have room for their figures.
int legible_width(const LineTrace& line);

/// One scanline from pixels to check sum, with every step on the same horizontal scale.
cv::Mat draw_line_panel(const cv::Mat& picture, const LineTrace& line, std::size_t number, int width);

} // namespace guardbar::explain
