#pragma once

#include <guardbar/format.hpp>

#include <optional>
#include <string_view>
#include <vector>

namespace guardbar {

/// Lengths that a value may have, counted in the characters of Barcode::text.
struct Length {
    constexpr Length(int exactly) : min(exactly), max(exactly) {}
    constexpr Length(int from, int to) : min(from), max(to) {}
    constexpr Length(Format of, int exactly) : format(of), min(exactly), max(exactly) {}
    constexpr Length(Format of, int from, int to) : format(of), min(from), max(to) {}

    std::optional<Format> format; ///< If not given: every format that has no length of its own.
    int min;
    int max;

    friend constexpr bool operator==(const Length&, const Length&) = default;
};

/// A list such as "ITF=14,44,Code 39=8-10". A format applies to the lengths that follow it, up to the next
/// format. Throws Error.
std::vector<Length> parse_lengths(std::string_view list);

} // namespace guardbar
