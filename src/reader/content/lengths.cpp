#include "reader/content/lengths.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

namespace guardbar {
namespace {

std::string_view without_spaces(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(' '), text.size()));
    return text.substr(0, text.find_last_not_of(' ') + 1);
}

/// 0 if it is no length.
int length_in(std::string_view text) {
    text = without_spaces(text);
    int length = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), length);
    return failure == std::errc() && end == text.data() + text.size() ? std::max(length, 0) : 0;
}

} // namespace

std::vector<Length> parse_lengths(std::string_view list) {
    std::vector<Length> lengths;
    std::optional<Format> format;
    for (std::size_t start = 0; start <= list.size();) {
        const std::string_view item = list.substr(start, list.find(',', start) - start);
        start += item.size() + 1;
        const std::size_t equals = item.find('=');
        if (equals != std::string_view::npos)
            format = parse_format(item.substr(0, equals));
        const std::string_view range = item.substr(equals + 1);
        const std::size_t dash = range.find('-');
        Length& length =
            lengths.emplace_back(length_in(range.substr(0, dash)), length_in(range.substr(dash + 1)));
        length.format = format;
        if (length.min < 1 || length.max < length.min)
            throw Error(
                "'" + std::string(item) +
                "' is no length; give a number from 1 or a rising range, as in 14, 8-10 or ITF=14,44");
    }
    return lengths;
}

namespace content {

KnownLengths::KnownLengths(std::span<const Length> lengths, Format format) : lengths_(lengths) {
    if (std::ranges::any_of(lengths, [&](const Length& length) { return length.format == format; }))
        format_ = format;
    for (const Length& length : lengths)
        if (length.format == format_)
            longest_ = std::max<std::size_t>(longest_, std::max(length.max, 1));
}

bool KnownLengths::names(std::size_t characters) const {
    return std::ranges::any_of(lengths_, [&](const Length& length) {
        return length.format == format_ && std::cmp_less_equal(length.min, characters) &&
               std::cmp_less_equal(characters, length.max);
    });
}

bool KnownLengths::allows(std::string_view text) const {
    const auto starts_character = [](char byte) { return (byte & 0xC0) != 0x80; }; // in UTF-8
    return longest_ == 0 || names(std::ranges::count_if(text, starts_character));
}

} // namespace content
} // namespace guardbar
