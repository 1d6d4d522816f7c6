#include "text/pasted_text.hpp"

#include "text/terminal_text.hpp"

#include <guardbar/error.hpp>

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>

namespace guardbar {
namespace {

// First and last of each range. UTF-8 sorts as its code points do.
// NOLINTBEGIN(misc-misleading-bidirectional)
constexpr auto invisible_marks = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"\xc2\xad", "\xc2\xad"},         // U+00AD, the soft hyphen
    {"\xd8\x9c", "\xd8\x9c"},         // U+061C, the Arabic letter mark
    {"\xe2\x80\x8b", "\xe2\x80\x8f"}, // U+200B to 200F: zero-width space, joiners and direction marks
    {"\xe2\x80\xaa", "\xe2\x80\xae"}, // U+202A to 202E: embeddings and overrides
    {"\xe2\x81\xa0", "\xe2\x81\xaf"}, // U+2060 to 206F: the word joiner, invisible operators and isolates
    {"\xef\xbb\xbf", "\xef\xbb\xbf"}, // U+FEFF, the byte-order mark
});
// NOLINTEND(misc-misleading-bidirectional)

struct Accent {
    std::string_view mark;
    std::string_view letters;
    std::string_view accented; ///< Two bytes for each of the letters.
};

constexpr auto latin_1_accents = std::to_array<Accent>({
    {"\u0300", "AEIOUaeiou", "ÀÈÌÒÙàèìòù"},
    {"\u0301", "AEIOUYaeiouy", "ÁÉÍÓÚÝáéíóúý"},
    {"\u0302", "AEIOUaeiou", "ÂÊÎÔÛâêîôû"},
    {"\u0303", "ANOano", "ÃÑÕãñõ"},
    {"\u0308", "AEIOUaeiouy", "ÄËÏÖÜäëïöüÿ"},
    {"\u030a", "Aa", "Åå"},
    {"\u0327", "Cc", "Çç"},
});

} // namespace

std::string from_windows_1252(std::string_view text) {
    const iconv_t converter = iconv_open("UTF-8", "WINDOWS-1252");
    if (reinterpret_cast<std::intptr_t>(converter) == -1)
        throw Error("this system cannot read Windows-1252; save the list as UTF-8");
    std::string converted;
    for (char byte : text) {
        std::array<char, 4> character{};
        char* from = &byte;
        char* to = character.data();
        std::size_t left = 1;
        std::size_t room = character.size();
        iconv(converter, &from, &left, &to, &room);
        converted += left == 0 ? std::string_view(character.data(), to) : "\ufffd";
    }
    iconv_close(converter);
    return converted;
}

std::string without_invisible_marks(std::string_view text) {
    std::string kept;
    while (!text.empty()) {
        const std::string_view character = text.substr(0, std::max<std::size_t>(utf8_length(text), 1));
        if (character.size() == 1 || std::ranges::none_of(invisible_marks, [&](const auto& range) {
                return character >= range.first && character <= range.second;
            }))
            kept += character;
        text.remove_prefix(character.size());
    }
    return kept;
}

std::string with_accents_joined(std::string text) {
    for (const Accent& accent : latin_1_accents)
        for (std::size_t at = text.find(accent.mark, 1); at != std::string::npos;
             at = text.find(accent.mark, at + 1))
            if (const std::size_t letter = accent.letters.find(text[at - 1]);
                letter != std::string_view::npos)
                text.replace(at - 1, 1 + accent.mark.size(), accent.accented.substr(2 * letter, 2));
    return text;
}

} // namespace guardbar
