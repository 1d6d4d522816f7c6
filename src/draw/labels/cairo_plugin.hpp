#pragma once

#include "draw/labels/artwork.hpp"

namespace guardbar::label {

struct Placement {
    const Artwork* artwork = nullptr;
    double centre_x = 0;
    double centre_y = 0;
};

/// In the units of its artwork.
struct Page {
    double width = 0;
    double height = 0;
    std::vector<Placement> labels;
};

/// The function guardbar_cairo_paint of the cairo plug-in. It gives an SVG or PDF file, or for PNG the bare
/// pixels: 32-bit words of premultiplied ARGB. Only PDF takes more than one page. Throws Error.
using CairoPaint = void(const std::vector<Page>& pages, LabelType type, const LabelOptions& options,
                        std::string& bytes);

} // namespace guardbar::label
