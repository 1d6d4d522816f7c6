#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace guardbar::lists {

struct Row {
    std::size_t line = 0; ///< Where it starts in the file, from 1.
    std::vector<std::string> cells;

    /// Empty past the end of a short row.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// As a delimiter: each line is one cell, quotes and all.
inline constexpr char no_delimiter = '\0';

/// The rows that are not blank, from a plain list or from CSV with commas, semicolons or tabs. The delimiter
/// is told from the text if it is not given. "-" is standard input. Throws Error.
std::vector<Row> read_table(const std::string& path, std::optional<char> delimiter = std::nullopt);

/// A cell without padding, and without what spreadsheets put around digits to keep them text:
/// "0123", ="0123" or '0123.
std::string plain_cell(std::string_view cell);

/// In lower case, and without ASCII spaces and punctuation: for comparing names.
std::string folded(std::string_view name);

} // namespace guardbar::lists
