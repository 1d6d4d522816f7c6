#include "input/lists/table.hpp"

#include "numbers/digits.hpp"
#include "text/pasted_text.hpp"
#include "text/terminal_text.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar::lists {
namespace {

bool has_unquoted(std::string_view line, char delimiter) {
    // The comma in 3,6E+10 is a decimal comma.
    if (numbers::is_spreadsheet_notation(line))
        return false;
    bool quoted = false;
    return std::any_of(line.begin(), line.end(), [&](char letter) {
        quoted = quoted != (letter == '"');
        return !quoted && letter == delimiter;
    });
}

char likeliest_delimiter(const std::vector<std::string>& lines, bool named_as_table) {
    const auto filled = std::count_if(lines.begin(), lines.end(),
                                      [](const std::string& line) { return !trimmed(line).empty(); });
    char best = single_column;
    std::ptrdiff_t most = named_as_table ? 0 : filled / 2;
    for (const char delimiter : {'\t', ';', ','}) {
        const auto count = std::count_if(lines.begin(), lines.end(), [&](const std::string& line) {
            return has_unquoted(line, delimiter);
        });
        if (count > most) {
            most = count;
            best = delimiter;
        }
    }
    return best;
}

// Adds one line to a row. Returns whether a quoted cell is still open at its end.
bool split_line(std::string_view line, char delimiter, bool quoted, std::vector<std::string>& cells) {
    for (std::size_t i = 0; i < line.size(); ++i) {
        const bool is_quote = line[i] == '"';
        if (quoted && line.substr(i).starts_with("\"\""))
            cells.back() += line[i++];
        else if (is_quote && (quoted || trimmed(cells.back()).empty()))
            quoted = !quoted;
        else if (!quoted && line[i] == delimiter)
            cells.emplace_back();
        else
            cells.back() += line[i];
    }
    return quoted;
}

// Reads the row that starts at lines[next], and moves `next` past it.
Row parse_row(const std::vector<std::string>& lines, std::size_t& next, char delimiter,
              const std::string& name) {
    Row row{next + 1, {""}};
    if (delimiter == no_delimiter || numbers::is_spreadsheet_notation(lines[next]))
        return {row.line, {lines[next++]}};
    for (bool quoted = false; split_line(lines[next++], delimiter, quoted, row.cells); quoted = true) {
        if (next == lines.size())
            throw Error(name + ":" + std::to_string(row.line) + ": a quotation mark is never closed");
        row.cells.back() += '\n';
    }
    for (std::string& cell : row.cells)
        cell = plain_cell(cell);
    return row;
}

} // namespace

std::vector<Row> read_table(const std::string& path, std::optional<char> delimiter) {
    ListReader reader(path);
    std::vector<std::string> lines;
    while (std::optional<std::string> line = reader.next())
        lines.push_back(std::move(*line));
    return parse_table(std::move(lines), reader.name(), delimiter);
}

std::vector<Row> parse_table(std::vector<std::string> lines, const std::string& name,
                             std::optional<char> delimiter) {
    std::vector<bool> converted;
    for (std::string& line : lines) {
        converted.push_back(!is_utf8(line));
        line = is_code_fence(line) ? "" : plain_line(line);
    }
    // Excel's own way of declaring the delimiter.
    if (!lines.empty() && lines[0].size() == 5 && lines[0].starts_with("sep=")) {
        delimiter = delimiter.value_or(lines[0].back());
        lines[0].clear();
    }
    const bool named_as_table = folded(name).ends_with("csv") || folded(name).ends_with("tsv");
    const char separator = delimiter ? *delimiter : likeliest_delimiter(lines, named_as_table);

    std::vector<Row> rows;
    for (std::size_t next = 0; next < lines.size();) {
        Row row = parse_row(lines, next, separator, name);
        row.windows_1252 = converted[row.line - 1];
        while (!row.cells.empty() && trimmed(row.cells.back()).empty())
            row.cells.pop_back();
        if (!row.cells.empty())
            rows.push_back(std::move(row));
    }
    return rows;
}

std::size_t column_count(const std::vector<Row>& rows) {
    std::size_t count = 0;
    for (const Row& row : rows)
        count = std::max(count, row.cells.size());
    return count;
}

std::string plain_line(const std::string& line) {
    return with_accents_joined(without_invisible_marks(is_utf8(line) ? line : from_windows_1252(line)));
}

bool is_code_fence(std::string_view line) {
    return line.starts_with("```") && is_one_of(folded(line), {"", "csv", "tsv", "text", "txt"});
}

std::string plain_cell(std::string_view cell) {
    cell = trimmed(cell);
    std::string_view inner = cell;
    inner.remove_prefix(inner.starts_with("=\"") || inner.starts_with('\'') ? 1 : 0);
    if (inner.size() >= 2 && inner.starts_with('"') && inner.ends_with('"'))
        inner = inner.substr(1, inner.size() - 2);
    return std::string(numbers::looks_like_number(inner) || numbers::is_spreadsheet_notation(inner) ? inner
                                                                                                    : cell);
}

} // namespace guardbar::lists
