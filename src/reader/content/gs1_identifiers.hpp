#pragma once

#include <cstddef>
#include <string_view>

namespace guardbar::content {

/// Application identifiers, `first` to `last`, whose values have the same limits.
struct IdentifierRange {
    std::string_view first;
    std::string_view last;
    std::size_t min_length = 0;
    std::size_t max_length = 0;
};

/// The range of the application identifier that `data` starts with, or null. None is a prefix of another.
const IdentifierRange* find_identifier(std::string_view data);

} // namespace guardbar::content
