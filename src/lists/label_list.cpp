#include "lists/label_list.hpp"

#include "lists/columns.hpp"
#include "numbers/digits.hpp"

#include <algorithm>
#include <cctype>
#include <map>

namespace guardbar::lists {
namespace {

// Words, as against a part number or a mistyped item number.
bool reads_as_heading(std::string_view cell) {
    const auto has = [&](int (*is)(int)) {
        return std::any_of(cell.begin(), cell.end(), [&](unsigned char letter) { return is(letter) != 0; });
    };
    return !has(std::isdigit) || (has(std::isalpha) && has(std::isspace) && !holds_item_number(cell));
}

bool is_list_of_numbers(const std::vector<Row>& rows, const Column& column, std::optional<Format> format) {
    if (format)
        return !(Format::code_128 | Format::code_39 | Format::code_93).contains(*format);
    std::size_t numbers = 0;
    std::size_t others = 0;
    for (std::size_t y = column.first_row; y < rows.size(); ++y) {
        const std::string_view cell = rows[y].cell(column.index);
        if (holds_item_number(cell))
            ++numbers;
        else if (!cell.empty() && (numbers + others > 0 || !reads_as_heading(cell)))
            ++others;
    }
    return numbers > others;
}

std::optional<CheckedNumber> completed_number(const std::string& data, std::optional<Format> format) {
    try {
        CheckedNumber number = check_number(data, format);
        return number.verdict == Verdict::completed ? std::optional(std::move(number)) : std::nullopt;
    } catch (const Error&) {
        return std::nullopt; // Drawing the label will report it.
    }
}

// Eleven digits that are whole with a zero in front have either lost it or lack a check digit. They are
// drawn only if most numbers of that length show that the list goes without check digits.
void refuse_lost_zeros(std::vector<ListEntry>& entries, std::optional<Format> format) {
    std::map<std::size_t, int> unchecked_lead; // By length: the plainly unchecked less the doubtful.
    std::vector<std::pair<ListEntry*, CheckedNumber>> doubtful;
    for (ListEntry& entry : entries)
        if (const std::optional<CheckedNumber> number = completed_number(entry.data, format)) {
            const bool may_have_lost_zero = !numbers::lost_zero_warning(*number).empty();
            unchecked_lead[number->text.size()] += may_have_lost_zero ? -1 : 1;
            if (may_have_lost_zero)
                doubtful.emplace_back(&entry, *number);
        }
    for (const auto& [entry, number] : doubtful)
        if (unchecked_lead[number.text.size()] <= 0)
            entry->problem = numbers::lost_zero_warning(number) + "; write that, or " + number.text +
                             " if it lacks its check digit";
}

} // namespace

LabelList select_labels(const std::vector<Row>& rows, const ListOptions& options) {
    if (rows.empty())
        throw Error("the list is empty");
    const Column column = options.column.empty() ? barcode_column(rows) : named_column(rows, options.column);
    const bool named = !options.name_column.empty();
    const Column names = named ? named_column(rows, options.name_column) : Column();
    const bool of_numbers = is_list_of_numbers(rows, column, options.format);

    LabelList list{.column = column.index, .heading_rows = std::max(column.first_row, names.first_row)};
    if (of_numbers && list.heading_rows == 0)
        while (list.heading_rows < rows.size() &&
               reads_as_heading(rows[list.heading_rows].cell(column.index)))
            ++list.heading_rows;
    for (std::size_t y = list.heading_rows; y < rows.size(); ++y) {
        ListEntry entry{rows[y].line, std::string(rows[y].cell(column.index)),
                        std::string(named ? rows[y].cell(names.index) : "")};
        if (of_numbers && !options.format && !entry.data.empty() && !holds_item_number(entry.data))
            entry.warning = "unlike most of the list this is no item number, so it is drawn as Code 128";
        list.entries.push_back(std::move(entry));
    }
    if (list.entries.empty())
        throw Error("the list has headings but no data");
    if (!options.format || retail.contains(*options.format))
        refuse_lost_zeros(list.entries, options.format);
    return list;
}

} // namespace guardbar::lists
