#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace guardbar::lists {

struct Row {
    std::size_t line = 0; ///< Where it starts in the file, from 1.
    std::vector<std::string> cells;
    bool windows_1252 = false; ///< It was not UTF-8, and has been converted.

    /// Empty past the end of a short row.
    std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// As a delimiter: each line is one cell, quotes and all.
inline constexpr char no_delimiter = '\0';

/// As a delimiter: each line is one cell, which may be quoted.
inline constexpr char single_column = '\n';

/// The rows that are not blank, from a plain list or from CSV with commas, semicolons or tabs. The delimiter
/// is told from the text if it is not given. "-" is standard input. Throws Error.
std::vector<Row> read_table(const std::string& path, std::optional<char> delimiter = std::nullopt);

/// The same from the lines that a ListReader gave of the file of that name.
std::vector<Row> parse_table(std::vector<std::string> lines, const std::string& name,
                             std::optional<char> delimiter);

std::size_t column_count(const std::vector<Row>& rows);

/// A line as composed UTF-8 without invisible marks. One that is not UTF-8 is taken for Windows-1252, Excel's
/// plain CSV.
std::string plain_line(const std::string& line);

/// Whether it is the line that Markdown puts above and below a list.
bool is_code_fence(std::string_view line);

/// A cell without padding, and without what spreadsheets put around digits to keep them text:
/// "0123", ="0123" or '0123.
std::string plain_cell(std::string_view cell);

} // namespace guardbar::lists
