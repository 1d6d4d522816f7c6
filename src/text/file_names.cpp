#include "text/file_names.hpp"

#include "text/terminal_text.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar {
namespace {

// File systems allow 255 bytes; this leaves room for a count, an extension and a draft's suffix.
constexpr std::size_t longest_stem_bytes = 120;

bool suits_file_name(std::string_view character, bool first) {
    if (character.size() > 1)
        return printable(character) == character;
    const auto byte = static_cast<unsigned char>(character.front());
    return byte < 0x80 && (std::isalnum(byte) != 0 || (!first && character.find_first_of("+-.") == 0));
}

std::string lower_case_name(std::string name) {
    for (char& letter : name)
        letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
    return name;
}

} // namespace

std::string safe_stem(std::string_view text) {
    std::string stem;
    while (!text.empty() && stem.size() < longest_stem_bytes) {
        const std::string_view character = text.substr(0, std::max<std::size_t>(utf8_length(text), 1));
        if (suits_file_name(character, stem.empty()))
            stem += character;
        else if (!stem.empty() && stem.back() != '_')
            stem += '_';
        text.remove_prefix(character.size());
    }
    stem.erase(stem.find_last_not_of("_.") + 1);
    return stem.empty() ? "unnamed" : stem;
}

std::string UniqueStems::claim(const std::string& stem) {
    const auto [entry, is_new] = uses_.try_emplace(lower_case_name(stem), 1);
    if (is_new)
        return stem;
    for (;;) {
        std::string numbered = stem + '-' + std::to_string(++entry->second);
        if (uses_.try_emplace(lower_case_name(numbered), 1).second)
            return numbered;
    }
}

} // namespace guardbar
