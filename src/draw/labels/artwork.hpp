#pragma once

#include "draw/symbols/symbol.hpp"

#include <guardbar/render.hpp>

namespace guardbar::label {

/// A label at its final size, upright, from its top left corner: in pixels for PNG, otherwise in millimetres.
struct Artwork {
    std::vector<render::Bar> bars;
    std::vector<render::Caption> captions;
    double width = 0;
    double height = 0;
};

struct Design {
    Label label; ///< Without its file.
    Artwork artwork;
};

/// Throws Error for options that no label could be drawn with.
void check_options(const LabelOptions& options);

/// All of the work short of painting. Throws Error as render_label does.
Design design_label(std::string_view data, LabelType type, const LabelOptions& options);

/// The symbol that the options ask for, in modules of the given width.
render::Symbol label_symbol(std::string_view data, const LabelOptions& options, double module_mm,
                            bool adjust_1278);

/// Up to three decimals, and " mm".
std::string millimetres(double length);

inline constexpr double mm_per_inch = 25.4;

} // namespace guardbar::label
