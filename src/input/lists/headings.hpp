#pragma once

#include "input/lists/table.hpp"

#include <cstdint>

// Telling the title and the header of a list from its data.
namespace guardbar::lists {

/// What a heading says of its column, from the least to the most.
enum class Heading : std::uint8_t {
    unknown,
    other_number, ///< "Order no", "Phone": digits that are no item numbers, even if a check digit fits.
    common,       ///< "Name", "Qty": it shows a header, but not the column to draw.
    any_code,     ///< "Code", "ID"
    stock_code,   ///< "SKU", "Part number"
    data,         ///< "Data", which also means a date in several languages.
    barcode,      ///< Item numbers or text.
    item_number,  ///< "UPC", "EAN-13"
};

Heading heading_kind(std::string_view cell);

/// Whether the cell speaks of barcodes at all, as "Case GTIN" and "UPCs for spring" do.
bool mentions_barcodes(std::string_view cell);

/// Room for a title, a date and the like above the header.
inline constexpr std::size_t most_heading_rows = 10;

/// The count of rows down to a header that is known by its words, or 0.
std::size_t rows_to_known_header(const std::vector<Row>& rows);

/// The count of leading rows that are words where the rest of the column, or of another one, is not; or 0.
std::size_t rows_unlike_data(const std::vector<Row>& rows, std::size_t column);

/// Whether the first cell of the column could be a heading, though nothing shows that it is one.
bool first_row_in_doubt(const std::vector<Row>& rows, std::size_t column);

} // namespace guardbar::lists
