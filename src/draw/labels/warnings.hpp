#pragma once

#include "draw/labels/artwork.hpp"

namespace guardbar::label {

/// For a label whose modules were to be `wanted_mm` wide and came out `module_mm`.
std::vector<std::string> label_warnings(std::string_view data, const render::Symbol& symbol,
                                        const LabelOptions& options, double wanted_mm, double module_mm);

} // namespace guardbar::label
