#include "text/terminal_text.hpp"

#include <algorithm>

namespace guardbar {
namespace {

bool steers_terminal(std::string_view character) {
    const auto within = [&](std::string_view first, std::string_view last) {
        return character >= first && character <= last;
    };
    return character < " " || within("\x7f", "\xc2\x9f") || // C0, delete and C1
           within("\xe2\x80\xa8", "\xe2\x80\xae") ||        // NOLINT: line separators and direction overrides
           within("\xe2\x81\xa6", "\xe2\x81\xa9");          // NOLINT: direction isolates
}

/// Bytes that are not UTF-8, and the characters that are `unsafe`, as \xNN.
std::string with_escapes(std::string_view text, bool (*unsafe)(std::string_view)) {
    constexpr std::string_view hex = "0123456789abcdef";
    std::string result;
    while (!text.empty()) {
        const std::size_t size = utf8_length(text);
        const std::string_view character = text.substr(0, std::max<std::size_t>(size, 1));
        if (size != 0 && !unsafe(character))
            result += character;
        else
            for (const unsigned char byte : character)
                result.append({'\\', 'x', hex[byte / 16], hex[byte % 16]});
        text.remove_prefix(character.size());
    }
    return result;
}

} // namespace

std::size_t utf8_length(std::string_view text) {
    const auto byte = [&](std::size_t i) {
        return i < text.size() ? static_cast<unsigned char>(text[i]) : 0xFF;
    };
    const int lead = byte(0);
    if (lead < 0x80)
        return 1;
    if (lead < 0xC2 || lead > 0xF4)
        return 0;
    // The second byte's range rules out overlong forms, surrogates and values past U+10FFFF.
    const int low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    const int high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    if (byte(1) < low || byte(1) > high)
        return 0;
    const std::size_t size = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (std::size_t i = 2; i < size; ++i)
        if ((byte(i) & 0xC0) != 0x80)
            return 0;
    return size;
}

bool is_utf8(std::string_view text) {
    while (!text.empty() && utf8_length(text) != 0)
        text.remove_prefix(utf8_length(text));
    return text.empty();
}

std::string printable(std::string_view text) {
    return with_escapes(text, steers_terminal);
}

std::string as_utf8(std::string_view text) {
    return with_escapes(text, [](std::string_view) { return false; });
}

} // namespace guardbar
