#include "symbology/gs1.hpp"

#include "symbology/gs1_identifiers.hpp"
#include "symbology/gtin.hpp"

namespace guardbar::symbology {
namespace {

constexpr std::size_t gtin_digits = 14;

bool allows(const IdentifierRange& range, std::string_view value) {
    return value.size() >= range.min_length && value.size() <= range.max_length;
}

/// The range of the identifier in brackets that `text` starts with, or null.
const IdentifierRange* find_bracketed_identifier(std::string_view text) {
    const IdentifierRange* range = text.starts_with('(') ? find_identifier(text.substr(1)) : nullptr;
    return range && text.substr(1 + range->first.size()).starts_with(')') ? range : nullptr;
}

bool is_number_of(std::size_t digits, std::string_view text) {
    return text.size() == digits && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// The item number in a barcode whose `gs1` is filled, at its own length and unchecked.
std::string item_number(const Barcode& barcode) {
    if (barcode.format == Format::upc_e)
        return is_number_of(8, barcode.text) ? expand_upc_e(barcode.text) : "";
    if (retail.contains(barcode.format) ||
        (barcode.format == Format::itf && barcode.text.size() == gtin_digits))
        return barcode.text;
    // The item itself comes first; failing that, what the carton holds or what this is a piece of.
    for (const std::string_view ai : {"01", "03", "8006", "02", "8026"})
        for (const Gs1Field& field : barcode.gs1)
            if (field.ai == ai)
                return field.value.substr(0, gtin_digits);
    return {};
}

std::optional<std::vector<Gs1Field>> fields_of(const Barcode& barcode) {
    if ((Format::databar | Format::databar_limited | Format::databar_expanded).contains(barcode.format))
        return parse_bracketed_gs1(barcode.text);
    if (barcode.format == Format::code_128 && barcode.identifier == "]C1")
        return parse_gs1(barcode.text);
    return std::nullopt;
}

} // namespace

std::optional<std::vector<Gs1Field>> parse_gs1(std::string_view data) {
    std::vector<Gs1Field> fields;
    do {
        const IdentifierRange* range = find_identifier(data);
        if (!range)
            return std::nullopt;
        const std::string_view ai = data.substr(0, range->first.size());
        data.remove_prefix(ai.size());
        std::string_view value = data.substr(0, data.find(group_separator));
        if (range->min_length == range->max_length)
            value = value.substr(0, range->max_length);
        if (!allows(*range, value))
            return std::nullopt;
        fields.push_back({std::string(ai), std::string(value)});
        data.remove_prefix(value.size());
        // Printers often put a separator where none is needed.
        while (data.starts_with(group_separator))
            data.remove_prefix(1);
    } while (!data.empty());
    return fields;
}

std::optional<std::vector<Gs1Field>> parse_bracketed_gs1(std::string_view text) {
    std::vector<Gs1Field> fields;
    do {
        const IdentifierRange* range = find_bracketed_identifier(text);
        if (!range)
            return std::nullopt;
        const std::string_view ai = text.substr(1, range->first.size());
        text.remove_prefix(ai.size() + 2);
        // A value may hold brackets itself, so only a known identifier ends it.
        std::size_t end = range->min_length;
        while (end < text.size() && !find_bracketed_identifier(text.substr(end)))
            ++end;
        const std::string_view value = text.substr(0, end);
        if (!allows(*range, value))
            return std::nullopt;
        fields.push_back({std::string(ai), std::string(value)});
        text.remove_prefix(value.size());
    } while (!text.empty());
    return fields;
}

std::string to_bracketed(const std::vector<Gs1Field>& fields) {
    std::string text;
    for (const Gs1Field& field : fields)
        text += '(' + field.ai + ')' + field.value;
    return text;
}

void describe(Barcode& barcode) {
    barcode.gs1 = fields_of(barcode).value_or(std::vector<Gs1Field>{});
    std::string number = item_number(barcode);
    if (!number.empty() && number.size() < gtin_digits)
        number.insert(0, gtin_digits - number.size(), '0');
    barcode.gtin = is_number_of(gtin_digits, number) && has_valid_check_digit(number) ? number : "";
}

} // namespace guardbar::symbology
