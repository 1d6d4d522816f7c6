#include "lists/columns.hpp"

#include "numbers/digits.hpp"
#include "render/bracketed.hpp"

#include <algorithm>
#include <functional>

namespace guardbar::lists {
namespace {

// Room for a title, a date and the like above the header.
constexpr std::size_t most_heading_rows = 10;

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::find(words.begin(), words.end(), word) != words.end();
}

bool names_barcodes(std::string_view heading) {
    for (const std::string_view stem : {"barcode", "gtin", "upc", "ean", "isbn"})
        if (heading.starts_with(stem) &&
            is_one_of(heading.substr(stem.size()),
                      {"", "s", "a", "e", "8", "12", "13", "14", "code", "number", "no", "nr"}))
            return true;
    return heading == "data";
}

bool may_name_barcodes(std::string_view heading) {
    return is_one_of(heading, {"code", "number", "sku", "text", "value", "id", "serial"});
}

std::size_t column_count(const std::vector<Row>& rows) {
    std::size_t count = 0;
    for (const Row& row : rows)
        count = std::max(count, row.cells.size());
    return count;
}

// The matches in the last row that has any, above the first item number: a title may match as well.
std::vector<Column> headed_columns(const std::vector<Row>& rows, std::size_t depth,
                                   const std::function<bool(std::string_view)>& matches) {
    std::vector<Column> found;
    for (std::size_t y = 0; y < std::min(rows.size(), depth); ++y) {
        const std::vector<std::string>& cells = rows[y].cells;
        if (!found.empty() && std::any_of(cells.begin(), cells.end(), holds_item_number))
            break;
        for (std::size_t x = 0; x < cells.size(); ++x)
            if (matches(folded(cells[x]))) {
                std::erase_if(found, [&](const Column& earlier) { return earlier.first_row <= y; });
                found.push_back({x, y + 1});
            }
    }
    return found;
}

// A heading stands above the data, so one with an item number over it is just a cell; and one that is alone
// in its row over several columns is a title.
std::vector<Column> guessed_headings(const std::vector<Row>& rows, bool (*matches)(std::string_view)) {
    // In a single column of text, a word further down is more likely data than a header under a title.
    const bool single = column_count(rows) == 1;
    std::vector<Column> found = headed_columns(rows, single ? 2 : most_heading_rows, matches);
    std::erase_if(found, [&](const Column& column) {
        return (!single && rows[column.first_row - 1].cells.size() == 1) ||
               std::any_of(rows.begin(), rows.begin() + static_cast<std::ptrdiff_t>(column.first_row),
                           [&](const Row& row) { return holds_item_number(row.cell(column.index)); });
    });
    return found;
}

std::vector<Column> columns_of_item_numbers(const std::vector<Row>& rows) {
    std::vector<std::size_t> counts(column_count(rows));
    for (const Row& row : rows)
        for (std::size_t x = 0; x < row.cells.size(); ++x)
            counts[x] += holds_item_number(row.cells[x]) ? 1 : 0;
    const std::size_t most = counts.empty() ? 0 : *std::max_element(counts.begin(), counts.end());
    std::vector<Column> found;
    for (std::size_t x = 0; x < counts.size(); ++x)
        if (2 * counts[x] > most)
            found.push_back({x});
    return found;
}

Column with_usual_heading(const std::vector<Row>& rows, std::size_t index) {
    for (const auto matches : {names_barcodes, may_name_barcodes})
        for (const Column& column : guessed_headings(rows, matches))
            if (column.index == index)
                return column;
    return {index};
}

} // namespace

bool holds_item_number(std::string_view cell) {
    constexpr std::size_t fewest_digits = 7;
    const bool is_date = cell.size() == 10 && cell[4] == '-' && cell[7] == '-';
    return (numbers::looks_like_number(cell) && numbers::without_separators(cell).size() >= fewest_digits &&
            !is_date) ||
           numbers::is_spreadsheet_notation(cell) || render::is_bracketed(cell);
}

Column named_column(const std::vector<Row>& rows, const std::string& name) {
    if (numbers::all_digits(name) && name.size() < 6) {
        const std::size_t number = std::stoul(name);
        if (number < 1 || number > column_count(rows))
            throw Error("there is no column " + name + "; the last is " + std::to_string(column_count(rows)));
        return with_usual_heading(rows, number - 1);
    }
    const std::string wanted = folded(name);
    const std::vector<Column> found =
        headed_columns(rows, most_heading_rows, [&](std::string_view heading) { return heading == wanted; });
    if (found.size() != 1)
        throw Error((found.empty() ? "no column is headed '" : "several columns are headed '") + name + "'");
    return found.front();
}

Column barcode_column(const std::vector<Row>& rows) {
    std::vector<Column> found = guessed_headings(rows, names_barcodes);
    if (found.empty())
        found = columns_of_item_numbers(rows);
    if (found.empty())
        found = guessed_headings(rows, may_name_barcodes);
    if (found.size() != 1 && column_count(rows) > 1)
        throw Error("cannot tell which column holds the barcodes; give --column, or --delimiter none for "
                    "whole lines");
    return with_usual_heading(rows, found.empty() ? 0 : found.front().index);
}

} // namespace guardbar::lists
