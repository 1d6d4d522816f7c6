#include "draw/symbols/gs1_rules.hpp"

#include "numbers/digits.hpp"
#include "reader/content/gs1_identifiers.hpp"
#include "reader/content/gtin.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <chrono>

namespace guardbar::render {
namespace {

enum class Gs1Content : std::uint8_t {
    digits,
    key,         ///< Digits that end in a check digit.
    date,        ///< YYMMDD, where day 00 means the month's last; then perhaps HHMM.
    full_date,   ///< YYYYMMDD, then perhaps HHMM.
    temperature, ///< Six digits, then a minus sign if it is below zero.
    base64_url,
    component, ///< GS1's set of 39 characters, which alone has "#".
};

struct ContentRange {
    std::string_view first;
    std::string_view last;
    Gs1Content content;
};

// Any other identifier takes GS1's set of 82 characters.
constexpr auto content_ranges = std::to_array<ContentRange>({
    {"00", "03", Gs1Content::key},           {"11", "17", Gs1Content::date},
    {"20", "20", Gs1Content::digits},        {"242", "242", Gs1Content::digits},
    {"255", "255", Gs1Content::digits},      {"30", "37", Gs1Content::digits},
    {"3100", "3955", Gs1Content::digits},    {"402", "402", Gs1Content::key},
    {"410", "417", Gs1Content::key},         {"422", "426", Gs1Content::digits},
    {"4309", "4309", Gs1Content::digits},    {"4321", "4323", Gs1Content::digits},
    {"4324", "4326", Gs1Content::date},      {"4330", "4333", Gs1Content::temperature},
    {"7001", "7001", Gs1Content::digits},    {"7003", "7003", Gs1Content::date},
    {"7004", "7004", Gs1Content::digits},    {"7006", "7006", Gs1Content::date},
    {"7007", "7007", Gs1Content::digits},    {"7011", "7011", Gs1Content::date},
    {"7241", "7241", Gs1Content::digits},    {"7250", "7251", Gs1Content::full_date},
    {"7252", "7252", Gs1Content::digits},    {"8001", "8001", Gs1Content::digits},
    {"8005", "8006", Gs1Content::digits},    {"8008", "8008", Gs1Content::digits},
    {"8010", "8010", Gs1Content::component}, {"8011", "8011", Gs1Content::digits},
    {"8017", "8018", Gs1Content::key},       {"8019", "8019", Gs1Content::digits},
    {"8026", "8026", Gs1Content::digits},    {"8030", "8030", Gs1Content::base64_url},
    {"8040", "8043", Gs1Content::digits},    {"8100", "8102", Gs1Content::digits},
    {"8111", "8111", Gs1Content::digits},
});

std::string foreign_character(std::string_view value, std::string_view punctuation) {
    const auto foreign = std::ranges::find_if(value, [&](unsigned char letter) {
        return (letter >= 0x80 || std::isalnum(letter) == 0) &&
               punctuation.find(static_cast<char>(letter)) == std::string_view::npos;
    });
    if (foreign == value.end())
        return "";
    return "cannot hold its character " + std::to_string(foreign - value.begin() + 1) +
           "; it takes ASCII letters, digits and " + std::string(punctuation);
}

bool is_date_and_time(const std::string& digits, std::size_t year_digits) {
    const auto pair = [&](std::size_t index) { return std::stoi(digits.substr(year_digits + 2 * index, 2)); };
    const bool has_time = digits.size() == year_digits + 8;
    if (!has_time && digits.size() != year_digits + 4)
        return false;
    const int year = std::stoi(digits.substr(0, year_digits)) + (year_digits == 2 ? 2000 : 0);
    const int day = year_digits == 2 ? std::max(pair(1), 1) : pair(1);
    // GS1 writes 99 for an hour or a minute that is not known.
    const auto within = [](int value, int limit) { return value < limit || value == 99; };
    return (std::chrono::year(year) / pair(0) / day).ok() &&
           (!has_time || (within(pair(2), 24) && within(pair(3), 60)));
}

std::string content_fault(const std::string& value, Gs1Content content) {
    if (content == Gs1Content::base64_url)
        return foreign_character(value, "-_=");
    if (content == Gs1Content::component)
        return foreign_character(value, "#-/");
    if (content == Gs1Content::temperature)
        return numbers::all_digits(value.substr(0, 6)) && (value.size() == 6 || value.back() == '-')
                   ? ""
                   : "takes 6 digits, and then - for a temperature below zero";
    if (!numbers::all_digits(value))
        return "takes digits only";
    if (content == Gs1Content::key && !content::has_valid_check_digit(value))
        return std::string("has a wrong check digit: it should be ") +
               content::check_digit(value.substr(0, value.size() - 1));
    if (content == Gs1Content::date && !is_date_and_time(value, 2))
        return "holds no real date; it starts YYMMDD";
    if (content == Gs1Content::full_date && !is_date_and_time(value, 4))
        return "holds no real date; it starts YYYYMMDD";
    return "";
}

std::string field_fault(const Gs1Field& field) {
    const content::IdentifierRange* range = content::find_identifier(field.ai);
    // The last digit of a measure counts its decimals, of which six digits have five at most.
    const bool odd_measure =
        field.ai.size() == 4 && field.ai >= "31" && field.ai < "37" && field.ai.back() > '5';
    if (range == nullptr || range->first.size() != field.ai.size() || odd_measure)
        return "is not a GS1 application identifier";
    if (field.value.size() < range->min_length || field.value.size() > range->max_length)
        return "takes " + std::to_string(range->min_length) +
               (range->max_length > range->min_length ? " to " + std::to_string(range->max_length) : "") +
               " characters, not " + std::to_string(field.value.size());
    for (const ContentRange& each : content_ranges)
        if (field.ai.size() == each.first.size() && field.ai >= each.first && field.ai <= each.last)
            return content_fault(field.value, each.content);
    return foreign_character(field.value, "!\"%&'()*+,-./:;<=>?_");
}

} // namespace

void check_gs1_field(const Gs1Field& field) {
    if (const std::string fault = field_fault(field); !fault.empty())
        throw Error('(' + field.ai + ") " + fault);
}

} // namespace guardbar::render
