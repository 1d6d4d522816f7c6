#include "reader/content/gs1.hpp"

#include "reader/content/gs1_identifiers.hpp"
#include "reader/content/gtin.hpp"

namespace guardbar::content {
namespace {

constexpr std::size_t gtin_digits = 14;

bool allows(const IdentifierRange& range, std::string_view value) {
    return value.size() >= range.min_length && value.size() <= range.max_length;
}

bool is_number_of(std::size_t digits, std::string_view text) {
    return text.size() == digits && text.find_first_not_of("0123456789") == std::string_view::npos;
}

/// The item number in a value, at its own length and unchecked.
std::string item_number(const Value& value) {
    if (value.format == Format::upc_e)
        return is_number_of(8, value.text) ? expand_upc_e(value.text) : "";
    if (retail.contains(value.format) || (value.format == Format::itf && value.text.size() == gtin_digits))
        return value.text;
    // The item itself comes first; failing that, what the carton holds or what this is a piece of.
    for (const std::string_view ai : {"01", "03", "8006", "02", "8026"})
        for (const Gs1Field& field : value.gs1)
            if (field.ai == ai)
                return field.value.substr(0, gtin_digits);
    return {};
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

std::string to_bracketed(const std::vector<Gs1Field>& fields) {
    std::string text;
    for (const Gs1Field& field : fields)
        text += '(' + field.ai + ')' + field.value;
    return text;
}

Value databar_value(Format format, std::vector<Gs1Field> fields) {
    std::string text = to_bracketed(fields);
    return {.format = format, .text = std::move(text), .identifier = "]e0", .gs1 = std::move(fields)};
}

std::string gtin_of(const Value& value) {
    std::string number = item_number(value);
    if (!number.empty() && number.size() < gtin_digits)
        number.insert(0, gtin_digits - number.size(), '0');
    return is_number_of(gtin_digits, number) && has_valid_check_digit(number) ? number : "";
}

} // namespace guardbar::content
