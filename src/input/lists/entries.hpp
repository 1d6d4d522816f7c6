#pragma once

#include "input/lists/table.hpp"

#include <guardbar/format.hpp>

namespace guardbar::lists {

struct ListOptions {
    std::string column;      ///< A heading, or a number from 1; found from the table if empty.
    std::string name_column; ///< Likewise, for the names of the files; none if empty.
    std::optional<Format> format;
    std::optional<bool> header; ///< Whether the list has one; found from the table if not given.
};

struct ListEntry {
    std::size_t line = 0;
    std::string data; ///< Empty if the row has nothing in that column.
    std::string name;
    std::string problem; ///< Why it must not be drawn, if the rest of the list shows that.
    std::string warning;
};

struct EntryList {
    std::vector<ListEntry> entries;
    std::string heading;            ///< The cell above the data, if there is one.
    std::vector<std::string> notes; ///< How the list was read, where it could have been read otherwise.
};

/// Finds the column and the rows that hold the data. Throws Error if the column is unclear.
EntryList select_entries(const std::vector<Row>& rows, const ListOptions& options);

} // namespace guardbar::lists
