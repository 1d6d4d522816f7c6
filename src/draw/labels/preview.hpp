#pragma once

#include "draw/labels/artwork.hpp"

namespace guardbar::label {

/// The symbol as lines of block characters, two modules to a column. `colored` wraps each line in the
/// label's colours, without which a dark terminal would show the bars reversed.
std::string terminal_preview(const render::Symbol& symbol, const LabelOptions& options, bool colored);

} // namespace guardbar::label
