#include "reader/content/full_ascii.hpp"

namespace guardbar::content {

std::optional<char> shifted_character(char shift, char letter) {
    using namespace std::string_view_literals;
    constexpr std::string_view after_percent = "\x1b\x1c\x1d\x1e\x1f;<=>?[\\]^_{|}~\x7f\0@`\x7f\x7f\x7f"sv;
    if (letter < 'A' || letter > 'Z')
        return std::nullopt;
    const int place = letter - 'A';
    switch (shift) {
    case '$':
        return static_cast<char>(1 + place);
    case '+':
        return static_cast<char>('a' + place);
    case '/':
        return static_cast<char>('!' + place);
    case '%':
        return after_percent[place];
    default:
        return std::nullopt;
    }
}

std::optional<std::string> expand_full_ascii(std::string_view text) {
    std::string expanded;
    for (std::size_t i = 0; i < text.size(); ++i) {
        std::optional<char> character = text[i];
        if (std::string_view("$%/+").find(text[i]) != std::string_view::npos)
            character = ++i < text.size() ? shifted_character(text[i - 1], text[i]) : std::nullopt;
        if (!character)
            return std::nullopt;
        expanded += *character;
    }
    return expanded;
}

} // namespace guardbar::content
