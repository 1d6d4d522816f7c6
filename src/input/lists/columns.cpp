#include "input/lists/columns.hpp"

#include "input/lists/cells.hpp"
#include "input/lists/headings.hpp"
#include "numbers/digits.hpp"
#include "reader/content/nearest_name.hpp"
#include "text/words.hpp"

#include <algorithm>

namespace guardbar::lists {
namespace {

// The matches in the last row that has any, above the first item number: a title may match as well.
std::vector<Column> headed_columns(const std::vector<Row>& rows, const std::string& wanted) {
    std::vector<Column> found;
    for (std::size_t y = 0; y < std::min(rows.size(), most_heading_rows); ++y) {
        const std::vector<std::string>& cells = rows[y].cells;
        if (!found.empty() && (std::ranges::any_of(cells, holds_item_number) ||
                               rows[found.front().first_row - 1].cells.size() > cells.size() ||
                               found.front().first_row == rows_to_known_header(rows)))
            break;
        for (std::size_t x = 0; x < cells.size(); ++x)
            if (folded(cells[x]) == wanted) {
                std::erase_if(found, [&](const Column& earlier) { return earlier.first_row <= y; });
                found.push_back({x, y + 1});
            }
    }
    return found;
}

std::vector<std::size_t> columns_headed(const Row& header, Heading least, Heading most) {
    std::vector<std::size_t> found;
    for (std::size_t x = 0; x < header.cells.size(); ++x)
        if (const Heading kind = heading_kind(header.cells[x]); kind >= least && kind <= most)
            found.push_back(x);
    return found;
}

// One in ten of any numbers has the right check digit by chance, so most of a column's must.
std::vector<std::size_t> proven_columns(const std::vector<Row>& rows, const Row& header) {
    std::vector<std::ptrdiff_t> lead(column_count(rows));
    for (const Row& row : rows)
        for (std::size_t x = 0; x < row.cells.size(); ++x)
            if (row.line > header.line && has_digit(row.cells[x]))
                lead[x] += is_proven_number(row.cells[x]) ? 1 : -1;
    std::vector<std::size_t> found;
    for (std::size_t x = 0; x < lead.size(); ++x)
        if (lead[x] > 0 && heading_kind(header.cell(x)) != Heading::other_number)
            found.push_back(x);
    return found;
}

} // namespace

Column named_column(const std::vector<Row>& rows, const std::string& name) {
    if (numbers::all_digits(name) && name.size() < 6) {
        const std::size_t number = std::stoul(name);
        if (number < 1 || number > column_count(rows))
            throw Error("there is no column " + name + "; the last is " + std::to_string(column_count(rows)));
        return {number - 1};
    }
    const std::vector<Column> found = headed_columns(rows, folded(name));
    if (found.empty())
        throw Error("no column is headed '" + name + "'" +
                    did_you_mean(name, rows[std::max<std::size_t>(rows_to_known_header(rows), 1) - 1].cells));
    if (found.size() > 1)
        throw Error("several columns are headed '" + name + "'");
    return found.front();
}

std::size_t barcode_column(const std::vector<Row>& rows, std::size_t heading_rows) {
    if (column_count(rows) == 1)
        return 0;
    const Row header = heading_rows > 0 ? rows[heading_rows - 1] : Row();
    std::vector<std::size_t> found = columns_headed(header, Heading::barcode, Heading::item_number);
    if (found.empty())
        found = proven_columns(rows, header);
    for (const Heading kind : {Heading::data, Heading::stock_code, Heading::any_code})
        if (found.empty())
            found = columns_headed(header, kind, kind);
    if (found.size() != 1)
        throw Error("cannot tell which column holds the barcodes; give --column, or --delimiter none for "
                    "whole lines");
    return found.front();
}

} // namespace guardbar::lists
