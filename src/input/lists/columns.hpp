#pragma once

#include "input/lists/table.hpp"

namespace guardbar::lists {

struct Column {
    std::size_t index = 0;
    std::size_t first_row = 0; ///< The row after its heading, or 0 if it was not named by one.
};

/// The column with that heading, or that number from 1. Throws Error.
Column named_column(const std::vector<Row>& rows, const std::string& name);

/// The column that holds the barcodes, by the header that ends the heading rows, or by check digits.
/// Throws Error if that is unclear.
std::size_t barcode_column(const std::vector<Row>& rows, std::size_t heading_rows);

} // namespace guardbar::lists
