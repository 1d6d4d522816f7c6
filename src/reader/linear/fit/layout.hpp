#pragma once

#include "reader/calibration/calibration.hpp"
#include "reader/linear/fit/alphabet.hpp"
#include "reader/linear/symbologies/symbology.hpp"

namespace guardbar::fit {

/// The last slot of a layout ends with this much of the quiet zone, so that it owns the last edge.
inline constexpr int trailing_modules = 3;

/// Symbols of any length are fitted with at least this many characters between start and stop; clutter
/// imitates shorter ones.
inline constexpr int min_fitted_characters = 3;

/// Wide runs are 2 to 3 modules.
inline constexpr int usual_wide_halves = 5;
inline constexpr std::array all_wide_halves = {4, 5, 6};

/// The shape of a symbol: which characters may stand where. Check characters are as free as the rest.
struct Layout {
    const symbology::Symbology* symbology = nullptr;
    const calibration::Texture* texture = nullptr;
    int characters = 0;  ///< As given to make_layout().
    int wide_halves = 0; ///< The width of a wide run, where there are two widths.
    std::vector<const Alphabet*> slots;
    std::vector<int> starts; ///< Of each slot and of the end of the last, in half modules.
    float modules = 0;       ///< From the first bar to the last.
    int bars = 0;

    int size() const { return static_cast<int>(slots.size()); }
    float start_of(int slot) const { return static_cast<float>(starts[slot]) / halves_per_module; }
    bool any_length() const { return symbology->grammar.any_length; }
};

/// Of a symbology that has a grammar. `characters` counts those between start and stop, where that may vary.
Layout make_layout(const symbology::Symbology& symbology, int characters = 0,
                   int wide_halves = usual_wide_halves);

/// The layouts of the symbologies that have one length, the longest first.
std::span<const Layout> fixed_layouts();

/// What bars are taken for until more is known of them.
inline const Layout& usual_layout() {
    return fixed_layouts().front();
}

/// What a choice of one character for each slot says; nothing if it is malformed.
std::optional<content::Value> value_of(const Layout& layout, std::span<const int> choice,
                                       const ScanOptions& options);

} // namespace guardbar::fit
