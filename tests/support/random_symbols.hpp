#pragma once

#include "draw/symbols/symbol.hpp"

#include <random>

namespace guardbar::test {

inline constexpr Format non_retail_formats[] = {
    Format::code_128, Format::code_39, Format::code_93,         Format::itf,
    Format::codabar,  Format::databar, Format::databar_limited, Format::databar_expanded};

/// A symbol of random data in `options.format`, which is not retail. The data ranges over all that the
/// format can hold: every code set of Code 128, and every way of packing a DataBar Expanded.
render::Symbol random_symbol(std::mt19937& random, const render::SymbolOptions& options);

} // namespace guardbar::test
