#pragma once

#include "reader/linear/runs/row_read.hpp"

namespace guardbar::symbology {

/// Codabar (ANSI/AIM BC3). Its text keeps the start and stop letters.
WidthDecoder decode_codabar;

} // namespace guardbar::symbology
