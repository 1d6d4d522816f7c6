#pragma once

#include "symbology/row_read.hpp"

namespace guardbar::symbology {

/// Code 93 (ANSI/AIM BC5).
WidthDecoder decode_code93;

} // namespace guardbar::symbology
