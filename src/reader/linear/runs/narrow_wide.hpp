#pragma once

#include "reader/linear/runs/run_measures.hpp"

#include <optional>

// Symbologies with two widths of run: Code 39, ITF and Codabar. In patterns 1 is narrow and 2 is wide.
namespace guardbar::symbology {

/// The sizes of a symbol's runs at one place along it.
struct NarrowWide {
    float narrow = 0;
    float wide = 0;
    float spread = 0; ///< Bars are this much wider than those sizes, and spaces this much thinner.

    /// 0 for a run of the narrow size, and 1 for one of the wide size.
    float wideness(float width, bool is_bar) const {
        return (width - (is_bar ? spread : -spread) - narrow) / (wide - narrow);
    }

    /// The distance between runs that start with a bar and a pattern: 0 is exact, and at 1 one of the
    /// runs is as near to the other size as to its own.
    float misfit(const float* widths, std::string_view pattern) const;

    /// Moves towards the sizes in the next character. False, with no change, if they are too different.
    bool follow(const NarrowWide& next, float max_step = max_scale_step);
};

/// The sizes that best explain runs that start with a bar, if a symbol could have them.
std::optional<NarrowWide> fit_narrow_wide(const float* widths, std::string_view pattern);

/// The pattern nearest to the wideness of some runs, and how near the second came.
Match nearest_pattern(const float* wideness, std::span<const std::string_view> patterns);

} // namespace guardbar::symbology
