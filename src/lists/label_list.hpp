#pragma once

#include "lists/table.hpp"

#include <guardbar/format.hpp>

namespace guardbar::lists {

struct ListOptions {
    std::string column;      ///< A heading, or a number from 1; found from the table if empty.
    std::string name_column; ///< Likewise, for the names of the files; none if empty.
    std::optional<Format> format;
};

struct ListEntry {
    std::size_t line = 0;
    std::string data; ///< Empty if the row has nothing in that column.
    std::string name;
    std::string problem; ///< Why it must not be drawn, if the rest of the list shows that.
    std::string warning;
};

struct LabelList {
    std::vector<ListEntry> entries;
    std::size_t column = 0;       ///< From 0.
    std::size_t heading_rows = 0; ///< How many rows were passed over as title and header.
};

/// Finds the column and the rows that hold the data. Throws Error if it would have to guess.
LabelList select_labels(const std::vector<Row>& rows, const ListOptions& options);

} // namespace guardbar::lists
