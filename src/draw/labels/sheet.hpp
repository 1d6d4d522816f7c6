#pragma once

#include "draw/labels/cairo_plugin.hpp"

namespace guardbar::label {

/// Fills sheets row by row. The pages point into the designs. Throws Error if a label does not fit.
std::vector<Page> arrange_on_sheets(const std::vector<const Design*>& designs, const Sheet& sheet);

} // namespace guardbar::label
