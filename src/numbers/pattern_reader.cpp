#include "numbers/pattern_reader.hpp"

#include "numbers/spelling.hpp"
#include "reader/linear/symbologies/retail_encode.hpp"
#include "reader/linear/symbologies/retail_tables.hpp"

#include <algorithm>

namespace guardbar::numbers {
namespace {

using namespace symbology;

struct Digits {
    std::string values;
    std::string sets;
};

class PatternCursor {
public:
    PatternCursor(std::string_view pattern, PatternStyle style, PatternReading& reading)
        : pattern_(pattern), style_(style), reading_(reading) {}

    void guard(const std::string& name, std::string_view widths, bool dark) {
        const std::string expected = spell(widths, dark, style_);
        if (peek(expected.size()) != expected)
            malformed(name, expected.size(), "it should be " + expected);
        position_ += static_cast<std::ptrdiff_t>(expected.size());
    }

    void digit(const std::string& name, std::string_view sets, Digits& digits) {
        const std::size_t size = spell(retail_digit_widths[0], false, style_).size();
        const std::size_t before = digits.values.size();
        for (const char set : sets)
            for (char value = '0'; value <= '9'; ++value)
                if (peek(size) == spell(retail_character(value, set).widths, set == 'C', style_)) {
                    digits.values += value;
                    digits.sets += set;
                }
        if (digits.values.size() == before)
            malformed(name + ' ' + std::to_string(count_ + 1), size,
                      "no digit looks like that in this place");
        position_ += static_cast<std::ptrdiff_t>(size);
        ++count_;
    }

    void restart_count() { count_ = 0; }

private:
    std::string_view peek(std::size_t size) const {
        const bool inside = position_ >= 0 && position_ <= std::ssize(pattern_);
        return inside ? pattern_.substr(position_, size) : std::string_view();
    }

    // A missing or extra module is put down to the first fault, so that what follows still lines up.
    void malformed(const std::string& name, std::size_t size, const std::string& advice) {
        const std::string_view found = peek(size);
        reading_.faults.push_back(
            name + (found.empty() ? " is missing"
                                  : " is malformed: " + std::string(found) + " at " +
                                        (style_ == PatternStyle::widths ? "widths " : "modules ") +
                                        std::to_string(position_ + 1) + " to " +
                                        std::to_string(position_ + std::ssize(found)) + "; " + advice));
        position_ += reading_.faults.size() == 1 ? reading_.excess : 0;
    }

    std::string_view pattern_;
    PatternStyle style_;
    PatternReading& reading_;
    std::ptrdiff_t position_ = 0;
    int count_ = 0;
};

Digits read_main_symbol(PatternCursor& cursor, Format format) {
    Digits digits;
    const int half = format == Format::ean_8 ? 4 : 6;
    cursor.guard("the start guard", retail_edge_guard, true);
    for (int i = 0; i < half; ++i)
        cursor.digit("digit", format == Format::upc_e || (format == Format::ean_13 && i > 0) ? "AB" : "A",
                     digits);
    if (format == Format::upc_e) {
        cursor.guard("the end guard", upc_e_end_guard, false);
        return digits;
    }
    cursor.guard("the middle guard", retail_centre_guard, false);
    for (int i = 0; i < half; ++i)
        cursor.digit("digit", "C", digits);
    cursor.guard("the end guard", retail_edge_guard, true);
    return digits;
}

Digits read_addon_symbol(PatternCursor& cursor, std::size_t count) {
    Digits digits;
    cursor.restart_count();
    cursor.guard("the gap before the add-on", std::to_string(addon_gap_modules), false);
    for (std::size_t i = 0; i < count; ++i) {
        cursor.guard(i == 0 ? "the add-on's guard" : "the separator after add-on digit " + std::to_string(i),
                     i == 0 ? addon_guard : addon_separator, i == 0);
        cursor.digit("add-on digit", "AB", digits);
    }
    return digits;
}

// With the digits that have no bars of their own, and are told by the sets of the others.
std::optional<std::string> with_implied_digits(Format format, const Digits& digits) {
    if (format == Format::ean_8)
        return digits.values;
    const std::string sets = digits.sets.substr(0, 6);
    std::string swapped = sets;
    for (char& set : swapped)
        set = set == 'A' ? 'B' : 'A';
    for (std::size_t i = 0; i < 10; ++i) {
        if (format == Format::ean_13 && ean_13_sets[i] == sets)
            return std::to_string(i) + digits.values;
        if (format == Format::upc_e && (upc_e_sets[i] == sets || upc_e_sets[i] == swapped))
            return (upc_e_sets[i] == sets ? '0' : '1') + digits.values + std::to_string(i);
    }
    return std::nullopt;
}

std::size_t pattern_length(PatternLayout layout, PatternStyle style) {
    const std::string zeros(layout.format == Format::ean_13 ? 13 : 8, '0');
    return encode_pattern({layout.format, zeros, std::string(layout.addon_digits, '0')}, style).size();
}

// Any gap that the standard allows becomes the one that we write.
void normalize_gap(std::string& pattern, std::size_t start, PatternStyle style) {
    if (start >= pattern.size())
        return;
    const bool widths = style == PatternStyle::widths;
    const std::size_t size = widths ? 1 : pattern.find_first_of("1B", start) - start;
    const std::size_t modules = widths ? pattern[start] - '0' : size;
    if (modules >= 7 && modules <= 12)
        pattern.replace(start, size, spell(std::to_string(addon_gap_modules), false, style));
}

} // namespace

PatternReading read_pattern(std::string pattern, PatternStyle style, PatternLayout layout) {
    if (layout.addon_digits != 0)
        normalize_gap(pattern, pattern_length({layout.format}, style), style);
    PatternReading reading{.excess = std::ssize(pattern) -
                                     static_cast<std::ptrdiff_t>(pattern_length(layout, style))};
    PatternCursor cursor(pattern, style, reading);
    const Digits main = read_main_symbol(cursor, layout.format);
    const Digits addon = layout.addon_digits != 0 ? read_addon_symbol(cursor, layout.addon_digits) : Digits();
    if (!reading.faults.empty())
        return reading;

    reading.digits = with_implied_digits(layout.format, main).value_or("");
    reading.addon = addon.values;
    if (reading.excess != 0)
        reading.faults.emplace_back("the pattern goes on after the end guard");
    if (reading.digits.empty()) {
        const std::size_t first_b = std::min(main.sets.find('B'), std::size_t{5});
        const bool lone =
            std::count(main.sets.begin(), main.sets.end(), 'B') == 1 && layout.format == Format::ean_13;
        reading.faults.push_back(
            lone ? "digit " + std::to_string(first_b + 1) + " is malformed: it has even parity among odd"
                 : "digits 1 to 6 are malformed: no number has the sets " + main.sets.substr(0, 6));
    }
    if (!addon.values.empty() && addon_sets(addon.values) != addon.sets)
        reading.faults.push_back("the add-on is malformed: " + addon.values + " does not have the sets " +
                                 addon.sets);
    return reading;
}

} // namespace guardbar::numbers
