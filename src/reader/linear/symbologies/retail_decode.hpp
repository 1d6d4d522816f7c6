#pragma once

#include "reader/linear/runs/row_read.hpp"

#include <optional>

namespace guardbar::symbology {

/// UPC-A, EAN-13, EAN-8 and UPC-E.
WidthDecoder decode_retail;

struct AddonRead {
    std::string digits;
    float doubt = 0; ///< As in RowRead.
};

/// The add-on whose first bar is run `first`, with modules about `module` wide.
std::optional<AddonRead> decode_addon(const Runs& runs, int first, float module);

} // namespace guardbar::symbology
