#include "input/lists/entries.hpp"

#include "input/lists/cells.hpp"
#include "input/lists/columns.hpp"
#include "input/lists/headings.hpp"

#include <guardbar/error.hpp>

#include <algorithm>

namespace guardbar::lists {
namespace {

struct ListLayout {
    std::size_t column = 0;
    std::optional<std::size_t> name_column;
    std::size_t heading_rows = 0;
    bool guessed = false; ///< The user has not said where the data starts.
};

ListLayout find_layout(const std::vector<Row>& rows, const ListOptions& options) {
    const Column data = options.column.empty() ? Column() : named_column(rows, options.column);
    const Column names = options.name_column.empty() ? Column() : named_column(rows, options.name_column);
    const std::size_t named_rows = std::max(data.first_row, names.first_row);
    const bool headless = options.header == false;
    if (headless && named_rows > 0)
        throw Error("with --no-header, give columns by their number");

    ListLayout layout{.guessed = named_rows == 0 && !options.header};
    layout.heading_rows = headless || named_rows > 0 ? named_rows : rows_to_known_header(rows);
    layout.column = options.column.empty() ? barcode_column(rows, layout.heading_rows) : data.index;
    if (!options.name_column.empty())
        layout.name_column = names.index;
    if (!headless && named_rows == 0 && (layout.heading_rows == 0 || column_count(rows) == 1)) {
        const std::size_t unlike = rows_unlike_data(rows, layout.column);
        // Under a known header, words are data unless they end in another such header.
        if (layout.heading_rows == 0 ||
            (unlike > layout.heading_rows && heading_kind(rows[unlike - 1].cell(0)) != Heading::unknown))
            layout.heading_rows = unlike;
    }
    if (options.header == true)
        layout.heading_rows = std::max<std::size_t>(layout.heading_rows, 1);
    return layout;
}

std::string place_and_text(const Row& row, std::size_t column) {
    return "line " + std::to_string(row.line) + ", '" +
           std::string(row.cell(column).empty() ? row.cells.back() : row.cell(column)) + "',";
}

std::string first_row_note(const std::vector<Row>& rows, const ListLayout& layout) {
    if (!layout.guessed)
        return "";
    if (layout.heading_rows == 0)
        return first_row_in_doubt(rows, layout.column)
                   ? place_and_text(rows.front(), layout.column) +
                         " is taken for data; give --header if it is a heading"
                   : "";
    const Row& header = rows[layout.heading_rows - 1];
    if (layout.heading_rows == 1 && heading_kind(header.cell(layout.column)) >= Heading::barcode)
        return "";
    return place_and_text(header, layout.column) + " is taken for a heading" +
           (layout.heading_rows > 1 ? ", with all above it" : "") + "; give --no-header if it is data";
}

// A list does not say which code page it was saved in, and another would give other letters.
std::string encoding_note(const std::vector<Row>& rows, const ListLayout& layout) {
    for (std::size_t y = layout.heading_rows; y < rows.size(); ++y)
        for (const std::size_t x : {layout.column, layout.name_column.value_or(layout.column)})
            if (rows[y].windows_1252 &&
                std::ranges::any_of(rows[y].cell(x), [](unsigned char byte) { return byte >= 0x80; }))
                return place_and_text(rows[y], x) +
                       " is not UTF-8, and is read as Windows-1252; save the list as UTF-8 if that is wrong";
    return "";
}

} // namespace

EntryList select_entries(const std::vector<Row>& rows, const ListOptions& options) {
    if (rows.empty())
        throw Error("the list is empty");
    const ListLayout layout = find_layout(rows, options);
    const Row header = layout.heading_rows > 0 ? rows[layout.heading_rows - 1] : Row();

    EntryList list{.heading = std::string(header.cell(layout.column))};
    for (std::size_t y = layout.heading_rows; y < rows.size(); ++y)
        // Joined lists and paged reports repeat their header.
        if (rows[y].cells != header.cells)
            list.entries.push_back(
                {rows[y].line, std::string(rows[y].cell(layout.column)),
                 std::string(layout.name_column ? rows[y].cell(*layout.name_column) : "")});
    if (list.entries.empty())
        throw Error("the list has headings but no data; give --no-header if they are data");

    if (layout.heading_rows > 0 || column_count(rows) > 1)
        list.notes.push_back("reading column " + std::to_string(layout.column + 1) + " from line " +
                             std::to_string(list.entries.front().line));
    list.notes.insert(list.notes.end(), {first_row_note(rows, layout), encoding_note(rows, layout)});
    std::erase(list.notes, "");
    return list;
}

} // namespace guardbar::lists
