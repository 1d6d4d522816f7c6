#pragma once

#include "draw/explain/pen.hpp"

#include <guardbar/scan.hpp>

namespace guardbar::explain {

Corners scaled_corners(Corners corners, float scale);

/// Outlines and names reads and rejections on a picture that is `scale` times the size of the one scanned.
void outline_results(Pen& pen, const ScanResult& result, float scale, float text_height);

} // namespace guardbar::explain
