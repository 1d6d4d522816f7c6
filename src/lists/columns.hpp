#pragma once

#include "lists/table.hpp"

namespace guardbar::lists {

struct Column {
    std::size_t index = 0;
    std::size_t first_row = 0; ///< The row after its heading, or 0 if none was found.
};

/// Whether a cell holds an item number or GS1 data, even a spoilt one.
bool holds_item_number(std::string_view cell);

/// The column with that heading, or that number from 1. Throws Error.
Column named_column(const std::vector<Row>& rows, const std::string& name);

/// The column that holds the barcodes, by its heading or else its cells. Throws Error if that is unclear.
Column barcode_column(const std::vector<Row>& rows);

} // namespace guardbar::lists
