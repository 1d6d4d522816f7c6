#pragma once

#include "reader/linear/runs/row_read.hpp"

namespace guardbar::symbology {

/// GS1 DataBar Limited (ISO/IEC 24724, clause 6).
WidthDecoder decode_databar_limited;

} // namespace guardbar::symbology
