#include "input/lists/label_list.hpp"

#include "input/lists/cells.hpp"
#include "input/lists/headings.hpp"
#include "numbers/digits.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <map>

namespace guardbar::lists {
namespace {

constexpr const char* as_text_advice = "; --format Code128 draws every row as it stands";

template <typename Test>
std::ptrdiff_t count_data(const EntryList& list, Test test) {
    return std::ranges::count_if(list.entries, [&](const ListEntry& entry) { return test(entry.data); });
}

// What render would take for a number, and not for text.
bool is_numeric(std::string_view cell) {
    return (numbers::looks_like_number(cell) && !is_placeholder(cell)) || holds_item_number(cell);
}

// A tie goes to numbers, whose check digits then guard the rows that are drawn.
bool is_column_of_numbers(const EntryList& list) {
    const auto is_text = [](std::string_view cell) {
        return !cell.empty() && !is_placeholder(cell) && !is_numeric(cell);
    };
    const std::ptrdiff_t numeric = count_data(list, is_numeric);
    const std::ptrdiff_t text = count_data(list, is_text);
    return heading_kind(list.heading) == Heading::item_number || numeric > text ||
           (numeric == text && count_data(list, is_proven_number) > 0);
}

// Order numbers and numeric SKUs have the lengths of item numbers too, and must not be given a check digit.
void require_item_numbers(const EntryList& list) {
    const auto is_checked = [](std::string_view cell) {
        return is_proven_number(cell) || !numbers::lost_zero_advice(cell, std::nullopt).empty();
    };
    if (list.heading.empty() || mentions_barcodes(list.heading))
        return;
    const std::ptrdiff_t plain = count_data(list, numbers::looks_like_number);
    if (2 * count_data(list, is_checked) < plain ||
        (plain > 0 && heading_kind(list.heading) == Heading::other_number))
        throw Error("nothing shows that the digits under '" + list.heading +
                    "' are item numbers; give --format Code128 to draw them as they stand, or a format such "
                    "as UPC-A if they are");
}

std::string odd_among_numbers(std::string_view cell) {
    if (std::string cause = mistaken_for_number(cell); !cause.empty())
        return cause;
    return is_numeric(cell) ? "" : std::string("this is text in a column of item numbers") + as_text_advice;
}

std::string odd_among_text(std::string_view cell) {
    if (is_placeholder(cell) || holds_item_number(cell))
        if (std::string cause = mistaken_for_number(cell); !cause.empty())
            return cause;
    return is_numeric(cell) ? std::string("this is a number in a column of text") + as_text_advice : "";
}

void refuse_odd_rows(EntryList& list) {
    const bool of_numbers = is_column_of_numbers(list);
    if (of_numbers)
        require_item_numbers(list);
    for (ListEntry& entry : list.entries)
        if (!entry.data.empty())
            entry.problem = of_numbers ? odd_among_numbers(entry.data) : odd_among_text(entry.data);
}

// With a format, drawing refuses what that cannot hold. These would fit it, or be refused without the cause.
void refuse_mistaken_rows(EntryList& list, Format format) {
    for (ListEntry& entry : list.entries)
        if (retail.contains(format) || is_error_value(entry.data))
            entry.problem = mistaken_for_number(entry.data);
}

void refuse_closing_total(EntryList& list) {
    ListEntry& last = list.entries.back();
    if (is_one_of(folded(last.data), {"total", "totals", "subtotal", "grandtotal", "sum"}) &&
        2 * count_data(list, has_digit) > std::ssize(list.entries))
        last.problem = "this is the total under the list, not data";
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
void judge_short_numbers(EntryList& list, std::optional<Format> format) {
    const bool mostly_whole = 2 * count_data(list, is_proven_number) > std::ssize(list.entries);
    std::map<std::size_t, int> unchecked_lead; // By length: the plainly unchecked less the doubtful.
    std::vector<std::pair<ListEntry*, CheckedNumber>> doubtful;
    for (ListEntry& entry : list.entries) {
        const std::optional<CheckedNumber> number = entry.problem.empty() && is_numeric(entry.data)
                                                        ? completed_number(entry.data, format)
                                                        : std::nullopt;
        if (!number)
            continue;
        const bool may_have_lost_zero = !numbers::lost_zero_warning(*number).empty();
        unchecked_lead[number->text.size()] += may_have_lost_zero ? -1 : 1;
        if (may_have_lost_zero)
            doubtful.emplace_back(&entry, *number);
        else if (mostly_whole)
            entry.warning = "unlike most of the list it is a digit short, and is drawn as " + number->text;
    }
    for (const auto& [entry, number] : doubtful)
        if (unchecked_lead[number.text.size()] <= 0)
            entry->problem = numbers::lost_zero_warning(number) + "; write that, or " + number.text +
                             " if it lacks its check digit";
}

} // namespace

EntryList select_labels(const std::vector<Row>& rows, const ListOptions& options) {
    EntryList list = select_entries(rows, options);
    if (options.format)
        refuse_mistaken_rows(list, *options.format);
    else
        refuse_odd_rows(list);
    refuse_closing_total(list);
    if (!options.format || retail.contains(*options.format))
        judge_short_numbers(list, options.format);
    return list;
}

} // namespace guardbar::lists
