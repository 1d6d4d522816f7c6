#include "input/lists/headings.hpp"

#include "input/lists/cells.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar::lists {
namespace {

/// Whether the folded name is one of the stems, alone or with such as "number" after it.
bool is_form_of(std::string_view name, std::initializer_list<std::string_view> stems,
                std::initializer_list<std::string_view> endings) {
    return std::ranges::any_of(stems, [&](std::string_view stem) {
        return name.starts_with(stem) && is_one_of(name.substr(stem.size()), endings);
    });
}

bool names_symbol(std::string_view name, std::initializer_list<std::string_view> stems) {
    return is_form_of(
        name, stems,
        {"", "s", "a", "e", "8", "12", "13", "14", "code", "codes", "number", "numbers", "no", "nr"});
}

bool names_stock_code(std::string_view name) {
    return is_form_of(name, {"sku"}, {"", "s", "code", "number", "no", "id"}) ||
           is_form_of(
               name, {"part", "item", "product", "article", "artikel", "stock", "asset", "serial"},
               {"number", "numbers", "nummer", "no", "nr", "code", "codes", "id", "tag", "tags", "sku"});
}

bool names_other_number(const std::vector<std::string>& words) {
    return std::ranges::any_of(words, [](const std::string& word) {
        return is_form_of(word,
                          {"order", "po", "invoice", "phone", "telephone", "tel", "mobile", "fax", "customer",
                           "account", "date", "zip", "postcode", "tracking"},
                          {"", "number", "no", "nr", "id"});
    });
}

// Words, as against a part number or a mistyped item number.
bool reads_as_words(std::string_view cell) {
    const std::vector<std::string> words = words_of(cell);
    return !has_digit(cell) ||
           (cell.find(' ') != std::string_view::npos && !std::ranges::all_of(words, has_digit) &&
            !holds_item_number(cell) && std::ranges::none_of(words, is_proven_number));
}

bool lacks_digits(std::string_view cell) {
    return !has_digit(cell);
}

/// Each run of letters as "a" and each of digits as `digit`, with the punctuation between them.
std::string shape_of(std::string_view cell, char digit) {
    std::string shape;
    for (const unsigned char letter : cell) {
        const char mark = std::isdigit(letter) != 0                     ? digit
                          : std::isalpha(letter) != 0 || letter >= 0x80 ? 'a'
                                                                        : static_cast<char>(letter);
        if (!shape.ends_with(mark))
            shape += mark;
    }
    return shape;
}

// BIN-A belongs with BIN-1, though it has no digit.
bool of_one_series(std::string_view a, std::string_view b) {
    const std::vector<std::string> first = words_of(a);
    const std::vector<std::string> second = words_of(b);
    return first.size() > 1 && shape_of(a, 'a') == shape_of(b, 'a') && first.front() == second.front();
}

// A plain list of text may open with names such as "Red pen" and "Blue pen". They are alike, or many, where
// a title and a header are neither.
bool starts_with_wordy_data(const std::vector<Row>& rows, std::size_t run) {
    const std::string_view last = rows[run - 1].cell(0);
    if (run == 1 || column_count(rows) > 1 || holds_item_number(rows[run].cell(0)) ||
        heading_kind(last) != Heading::unknown)
        return false;
    return 2 * run > rows.size() || shape_of(last, '0') == shape_of(rows[run - 2].cell(0), '0');
}

/// The count of leading cells that are `wordy`, if most of those below them are not; or 0.
std::size_t wordy_rows(const std::vector<Row>& rows, std::size_t column, bool (*wordy)(std::string_view)) {
    std::size_t run = 0;
    while (run < rows.size() && wordy(rows[run].cell(column)) && !is_placeholder(rows[run].cell(column)))
        ++run;
    if (run == 0 || run == rows.size() || run > most_heading_rows)
        return 0;
    std::ptrdiff_t lead = 0;
    for (std::size_t y = run; y < rows.size(); ++y)
        if (const std::string_view cell = rows[y].cell(column); !cell.empty() && !is_placeholder(cell))
            lead += wordy(cell) ? -1 : 1;
    if (lead < (holds_item_number(rows[run].cell(column)) ? 0 : 1))
        return 0;
    if (starts_with_wordy_data(rows, run))
        return 0;
    while (run > 0 && of_one_series(rows[run - 1].cell(column), rows[run].cell(column)))
        --run;
    return run;
}

/// The count of leading rows that hold a few words in one cell, above a wider table.
std::size_t title_rows(const std::vector<Row>& rows) {
    std::size_t count = 0;
    while (count < rows.size() && rows[count].cells.size() == 1 && reads_as_words(rows[count].cells[0]))
        ++count;
    const auto wide = std::ranges::count_if(rows, [](const Row& row) { return row.cells.size() > 1; });
    return count <= most_heading_rows && 2 * static_cast<std::size_t>(wide) > rows.size() - count ? count : 0;
}

/// In a single column, a known word further down is more likely data than a header under a title.
std::size_t single_column_header(const std::vector<Row>& rows) {
    const auto is_known = [&](std::size_t y) {
        return y < rows.size() && heading_kind(rows[y].cell(0)) != Heading::unknown &&
               !(y + 1 < rows.size() && of_one_series(rows[y].cell(0), rows[y + 1].cell(0)));
    };
    if (is_known(1) && heading_kind(rows[1].cell(0)) > Heading::common && reads_as_words(rows[0].cell(0)))
        return 2;
    return is_known(0) && heading_kind(rows[0].cell(0)) > Heading::common ? 1 : 0;
}

} // namespace

Heading heading_kind(std::string_view cell) {
    const std::string name = folded(cell);
    if (names_symbol(name, {"gtin", "upc", "ean", "isbn", "upcean", "eanupc"}))
        return Heading::item_number;
    if (names_symbol(name, {"barcode"}))
        return Heading::barcode;
    if (name == "data")
        return Heading::data;
    if (names_stock_code(name))
        return Heading::stock_code;
    if (is_one_of(name, {"code", "number", "text", "value", "id", "serial"}))
        return Heading::any_code;
    if (is_form_of(name,
                   {"name", "description", "title", "product", "item", "part", "asset", "label", "tag", "qty",
                    "quantity", "price", "location", "shelf", "bin", "category", "brand", "lot", "batch"},
                   {"", "s", "name"}))
        return Heading::common;
    return !has_digit(cell) && names_other_number(words_of(cell)) ? Heading::other_number : Heading::unknown;
}

bool mentions_barcodes(std::string_view cell) {
    return heading_kind(cell) >= Heading::data ||
           std::ranges::any_of(words_of(cell), [](const std::string& word) {
               return heading_kind(word) >= Heading::barcode;
           });
}

std::size_t rows_to_known_header(const std::vector<Row>& rows) {
    if (column_count(rows) == 1)
        return single_column_header(rows);
    std::size_t found = 0;
    Heading best = Heading::unknown;
    std::size_t widest_above = 0;
    for (std::size_t y = 0; y < std::min(rows.size(), most_heading_rows); ++y) {
        const std::vector<std::string>& cells = rows[y].cells;
        Heading kind = Heading::unknown;
        for (const std::string& cell : cells)
            kind = std::max(kind, heading_kind(cell));
        const bool all_words = std::ranges::all_of(cells, reads_as_words);
        // A header is wider than the title above it; failing that, only a telling word shows one.
        const Heading least = cells.size() <= widest_above ? Heading::stock_code
                              : all_words                  ? Heading::other_number
                                                           : Heading::any_code;
        if (std::ranges::any_of(cells, is_proven_number))
            break;
        // A cell that is alone in its row over several columns is a title.
        if (cells.size() > 1 && kind >= least && (kind > best || cells.size() > widest_above) &&
            std::ranges::none_of(cells, holds_item_number)) {
            found = y + 1;
            best = kind;
        } else if (best > Heading::common) {
            break;
        }
        widest_above = std::max(widest_above, cells.size());
    }
    return found;
}

std::size_t rows_unlike_data(const std::vector<Row>& rows, std::size_t column) {
    for (const auto wordy : {reads_as_words, lacks_digits})
        if (const std::size_t count = wordy_rows(rows, column, wordy); count > 0)
            return count;
    const std::size_t titles = title_rows(rows);
    const std::vector<std::string>& first = rows[titles].cells;
    if (!std::ranges::all_of(first, reads_as_words))
        return titles;
    for (std::size_t x = 0; x < first.size(); ++x)
        if (!first[x].empty() && wordy_rows(rows, x, lacks_digits) == titles + 1)
            return titles + 1;
    const bool is_known = heading_kind(rows[titles].cell(column)) != Heading::unknown;
    return is_known && titles + 1 < rows.size() &&
                   !of_one_series(rows[titles].cell(column), rows[titles + 1].cell(column))
               ? titles + 1
               : titles;
}

bool first_row_in_doubt(const std::vector<Row>& rows, std::size_t column) {
    const std::string_view first = rows.front().cell(column);
    if (rows.size() < 2 || first.empty() || holds_item_number(first) || is_placeholder(first) ||
        of_one_series(first, rows[1].cell(column)))
        return false;
    return reads_as_words(first) || shape_of(first, '0') != shape_of(rows[1].cell(column), '0');
}

} // namespace guardbar::lists
