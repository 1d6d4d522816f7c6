#pragma once

#include "reader/linear/runs/row_read.hpp"

namespace guardbar::symbology {

/// Code 93 (ANSI/AIM BC5).
WidthDecoder decode_code93;

} // namespace guardbar::symbology
