#include "input/lists/cells.hpp"

#include "draw/symbols/bracketed.hpp"
#include "draw/symbols/gs1_rules.hpp"
#include "input/lists/table.hpp"
#include "numbers/digits.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar::lists {
namespace {

// EAN-8 without its check digit.
constexpr std::size_t fewest_item_digits = 7;

// 2026-01-31 or 31-01-2026, whose hyphens would pass for those between the digits of an EAN-8.
bool is_date(std::string_view cell) {
    std::string shape(cell);
    std::ranges::replace_if(
        shape, [](unsigned char letter) { return std::isdigit(letter) != 0; }, '0');
    return shape == "0000-00-00" || shape == "00-00-0000";
}

bool has_right_check_digit(std::string_view cell) {
    const std::size_t digits = numbers::without_separators(cell.substr(0, cell.find('+'))).size();
    // Spares the other cells of a long table an exception each.
    if (!numbers::looks_like_number(cell) || is_date(cell) || (digits != 8 && (digits < 12 || digits > 14)))
        return false;
    try {
        return check_number(cell).verdict == Verdict::valid;
    } catch (const Error&) {
        return false;
    }
}

/// The valid number that the cell becomes once letters that look like digits are replaced, or "".
std::string with_lookalikes_mended(std::string_view cell) {
    std::string mended(cell);
    for (char& letter : mended)
        letter = letter == 'O' || letter == 'o' ? '0' : letter == 'I' || letter == 'l' ? '1' : letter;
    return mended != cell && has_right_check_digit(mended) ? mended : "";
}

} // namespace

bool has_digit(std::string_view cell) {
    return cell.find_first_of("0123456789") != std::string_view::npos;
}

std::vector<std::string> words_of(std::string_view cell) {
    std::vector<std::string> words(1);
    for (const char letter : cell)
        if (const std::string kept = folded({&letter, 1}); !kept.empty())
            words.back() += kept;
        else if (!words.back().empty())
            words.emplace_back();
    std::erase(words, "");
    return words;
}

bool holds_item_number(std::string_view cell) {
    return (numbers::looks_like_number(cell) &&
            numbers::without_separators(cell).size() >= fewest_item_digits && !is_date(cell)) ||
           numbers::is_spreadsheet_notation(cell) || render::is_bracketed(cell) ||
           !with_lookalikes_mended(cell).empty();
}

bool is_proven_number(std::string_view cell) {
    if (!render::is_bracketed(cell))
        return has_right_check_digit(cell);
    // A telephone number may start with brackets too.
    try {
        render::check_gs1_field(render::parse_bracketed(cell, false).front());
        return true;
    } catch (const Error&) {
        return false;
    }
}

bool is_error_value(std::string_view cell) {
    if (cell.starts_with("Err:")) // LibreOffice
        return numbers::all_digits(cell.substr(4));
    // Most end in ! or ? in every language. A row of # is a column too narrow for its number.
    return cell.size() > 2 && cell.starts_with('#') &&
           (cell.ends_with('!') || cell.ends_with('?') || is_one_of(folded(cell), {"na", "nv", "nd", ""}));
}

bool is_placeholder(std::string_view cell) {
    return is_error_value(cell) || cell == "-" || cell == "\\N" ||
           (cell.find('/') == 1 && folded(cell) == "na") || is_one_of(folded(cell), {"null", "nan", "tbd"});
}

std::string mistaken_for_number(std::string_view cell) {
    if (is_error_value(cell))
        return "this is a spreadsheet's error value, not data";
    if (is_placeholder(cell))
        return "this stands for a missing value, and is not data";
    if (is_date(cell))
        return "this is a date, not an item number";
    const std::string mended = with_lookalikes_mended(cell);
    return mended.empty() ? "" : "a letter stands in place of a digit; " + mended + " is valid";
}

} // namespace guardbar::lists
