#pragma once

#include "reader/content/value.hpp"

namespace guardbar::content {

/// What the user has said about the lengths of one format.
class KnownLengths {
public:
    KnownLengths(std::span<const Length> lengths, Format format);

    /// Whether a length was named that covers this one, which then needs not reach the format's usual
    /// minimum.
    bool names(std::size_t characters) const;

    /// Whether no longer value is expected, of which this could be a part.
    bool is_longest(std::size_t characters) const { return characters == longest_; }

    /// Whether a text may be reported.
    bool allows(std::string_view text) const;

private:
    std::span<const Length> lengths_;
    std::optional<Format> format_; ///< That of the lengths which apply.
    std::size_t longest_ = 0;      ///< 0 if none applies.
};

} // namespace guardbar::content
