#pragma once

#include <opencv2/core/mat.hpp>

namespace guardbar::tools {

/// Grey pictures of what surrounds a barcode and has parallel edges too: print, ruled tables, the sides of
/// boxes, and grain. The locator learns its odds against these. Synth's own clutter would not do, as its
/// random stripes are barcodes in all but their characters.
std::vector<cv::Mat1b> draw_scenery(std::uint64_t seed);

} // namespace guardbar::tools
