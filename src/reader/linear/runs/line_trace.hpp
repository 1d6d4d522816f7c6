#pragma once

#include "reader/content/value.hpp"

#include <optional>
#include <string>
#include <vector>

namespace guardbar {

/// One scanline, as the pipeline saw it. Positions are in samples; sample i covers i to i + 1.
struct LineTrace {
    Point from; ///< Where the profile starts and ends in the picture, in reading order.
    Point to;
    std::vector<float> profile;   ///< Grey levels, 0 to 255, inverted for light bars on dark.
    std::vector<float> threshold; ///< The level between bar and space at each sample; empty for a fit.
    std::vector<float> fitted;    ///< The model's grey level at each sample; empty for a width read.
    std::vector<float> edges;     ///< The edges of the symbol's runs, from its first bar to its last.
    float modules = 0;            ///< The symbol's length; 0 if the line was not decoded.
    std::optional<Format> format;
    std::string text;
    bool check_ok = false;

    /// Records what the line was decoded as.
    void name(const content::Value& value, float length_in_modules) {
        format = value.format;
        text = value.text;
        check_ok = value.check_ok;
        modules = length_in_modules;
    }

    /// Leaves the curves alone.
    void forget_value() { *this = {from, to, std::move(profile), std::move(threshold), std::move(fitted)}; }
};

} // namespace guardbar
