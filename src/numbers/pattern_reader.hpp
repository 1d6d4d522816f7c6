#pragma once

#include <guardbar/numbers.hpp>

#include <vector>

namespace guardbar::numbers {

/// One guess at what a pattern is.
struct PatternLayout {
    Format format = Format::ean_13; ///< Format::ean_13 stands for UPC-A too.
    std::size_t addon_digits = 0;
};

struct PatternReading {
    std::string digits; ///< The whole number, if there are no faults.
    std::string addon;
    std::vector<std::string> faults; ///< In reading order.
    std::ptrdiff_t excess = 0;       ///< How much longer the pattern is than the layout.
};

/// Reads from left to right, and goes on past faults so that guesses can be compared.
PatternReading read_pattern(std::string pattern, PatternStyle style, PatternLayout layout);

} // namespace guardbar::numbers
