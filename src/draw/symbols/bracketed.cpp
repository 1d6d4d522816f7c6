#include "draw/symbols/bracketed.hpp"

#include "numbers/digits.hpp"
#include "reader/content/gtin.hpp"

#include <algorithm>

namespace guardbar::render {
namespace {

bool has_predefined_length(const std::string& ai) {
    const int prefix = std::stoi(ai.substr(0, 2));
    return prefix <= 4 || (prefix >= 11 && prefix <= 20) || (prefix >= 31 && prefix <= 36) || prefix == 41;
}

void settle_check_digit(Gs1Field& field) {
    const std::size_t length = field.ai == "00"                                           ? 18
                               : field.ai == "01" || field.ai == "02" || field.ai == "03" ? 14
                                                                                          : 0;
    if (!numbers::all_digits(field.value) || field.value.size() + 1 < length || field.value.size() > length)
        return;
    const char right = content::check_digit(field.value.substr(0, length - 1));
    field.value.resize(length, right);
    if (field.value.back() != right)
        throw Error("wrong check digit in (" + field.ai + "): it should be " + right);
}

} // namespace

bool is_bracketed(std::string_view data) {
    if (!data.starts_with('(') && !data.starts_with('['))
        return false;
    const std::size_t close = data.find(data.front() == '(' ? ')' : ']');
    return close >= 3 && close <= 5 && numbers::all_digits(data.substr(1, close - 1));
}

std::vector<Gs1Field> parse_bracketed(std::string_view data, bool keep_wrong_check) {
    std::vector<Gs1Field> fields;
    while (!data.empty()) {
        if (!is_bracketed(data))
            throw Error("GS1 data looks like (01)09501101530003(10)AB1; "
                        "write [01]...[10]... if a value holds a parenthesis");
        const std::size_t close = data.find_first_of(")]");
        const std::size_t next = std::min(data.find(data.front(), close), data.size());
        fields.push_back(
            {std::string(data.substr(1, close - 1)), std::string(data.substr(close + 1, next - close - 1))});
        data.remove_prefix(next);
        if (!keep_wrong_check)
            settle_check_digit(fields.back());
        // libzint 2.11 takes it for a field of predefined length, and leaves out the separator.
        if (fields.back().ai == "235" && !data.empty())
            throw Error("(235) must be the last field");
    }
    return fields;
}

std::string join_bracketed(const std::vector<Gs1Field>& fields, char open, char close) {
    std::string text;
    for (const Gs1Field& field : fields)
        text.append(1, open).append(field.ai).append(1, close).append(field.value);
    return text;
}

std::string join_transmitted(const std::vector<Gs1Field>& fields) {
    std::string text;
    for (const Gs1Field& field : fields) {
        text.append(field.ai).append(field.value);
        if (&field != &fields.back() && !has_predefined_length(field.ai))
            text += '\x1d';
    }
    return text;
}

} // namespace guardbar::render
