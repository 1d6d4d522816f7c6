#pragma once

#include "render/symbol.hpp"

namespace guardbar::render {

/// The data of a symbol that is not UPC or EAN, in its three forms.
struct LinearData {
    std::string encoded; ///< As libzint takes it.
    std::string scanned; ///< As a scan reports it.
    std::string caption;
    bool gs1 = false;
};

/// Throws Error for data that libzint would quietly alter.
LinearData prepare_linear_data(std::string_view data, Format format, const SymbolOptions& options);

} // namespace guardbar::render
