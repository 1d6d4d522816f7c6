#pragma once

#include "reader/linear/runs/row_read.hpp"

#include <algorithm>

namespace guardbar::symbology {

/// What the user has said about the lengths of one format.
class KnownLengths {
public:
    KnownLengths(std::span<const Length> lengths, Format format);

    /// Whether a length was named that covers this one, which then needs not reach the format's usual
    /// minimum.
    bool names(std::size_t characters) const;

    /// Whether no longer value is expected, of which this could be a part.
    bool is_longest(std::size_t characters) const { return characters == longest_; }

    /// The least length to look for.
    std::size_t shortest(std::size_t usual) const {
        return longest_ == 0 ? usual : std::min(shortest_, usual);
    }

    /// Whether a text may be reported.
    bool allows(std::string_view text) const;

private:
    std::span<const Length> lengths_;
    std::optional<Format> format_; ///< That of the lengths which apply.
    std::size_t shortest_ = 0;
    std::size_t longest_ = 0; ///< 0 if none applies.
};

} // namespace guardbar::symbology
