#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace guardbar {

/// In lower case, and without ASCII spaces and punctuation: for comparing names.
std::string folded(std::string_view name);

bool is_one_of(std::string_view word, std::initializer_list<std::string_view> words);

} // namespace guardbar
