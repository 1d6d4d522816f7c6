#pragma once

#include "draw/symbols/symbol.hpp"

#include <opencv2/core/mat.hpp>

namespace guardbar::test {

/// The symbol's bars, black on white, with edge pixels grey in proportion to their cover. The picture spans
/// the symbol's extent, which holds its quiet zones, and `margin` more modules on every side.
cv::Mat draw_symbol(const render::Symbol& symbol, float pixels_per_module, float margin = 4);

} // namespace guardbar::test
