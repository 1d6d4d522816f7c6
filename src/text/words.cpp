#include "text/words.hpp"

#include <algorithm>
#include <cctype>

namespace guardbar {

std::string folded(std::string_view name) {
    std::string letters;
    for (const unsigned char letter : name)
        if (letter >= 0x80 || std::isalnum(letter) != 0)
            letters += static_cast<char>(letter < 0x80 ? std::tolower(letter) : letter);
    return letters;
}

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

} // namespace guardbar
