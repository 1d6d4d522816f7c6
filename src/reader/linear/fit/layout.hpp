#pragma once

#include "reader/linear/fit/alphabet.hpp"
#include "reader/linear/runs/row_read.hpp"

#include <optional>

namespace guardbar::fit {

enum class Kind : std::uint8_t { ean_13, ean_8, upc_e, addon, code_128, code_39, itf };

constexpr bool is_retail(Kind kind) {
    return kind == Kind::ean_13 || kind == Kind::ean_8 || kind == Kind::upc_e;
}

/// The last slot of a layout ends with this much of the quiet zone, so that it owns the last edge.
inline constexpr int trailing_modules = 3;

/// Symbols of any length are fitted with at least this many characters between start and stop; clutter
/// imitates shorter ones.
inline constexpr int min_fitted_characters = 3;

/// Wide runs are 2 to 3 modules.
inline constexpr int usual_wide_halves = 5;

/// The shape of a symbol: which characters may stand where. Check characters are as free as the rest.
struct Layout {
    Kind kind = Kind::ean_13;
    int characters = 0;  ///< As given to make_layout().
    int wide_halves = 0; ///< The width of a wide run, for Code 39 and ITF.
    std::vector<const Alphabet*> slots;
    std::vector<int> starts; ///< Of each slot and of the end of the last, in half modules.
    float modules = 0;       ///< From the first bar to the last.
    int bars = 0;

    int size() const { return static_cast<int>(slots.size()); }
    float start_of(int slot) const { return static_cast<float>(starts[slot]) / halves_per_module; }
    bool same_slots(const Layout& other) const {
        return kind == other.kind && characters == other.characters;
    }
};

/// `characters` counts those between start and stop (pairs of digits in ITF). Only add-ons, Code 128,
/// Code 39 and ITF heed it, and only the last two `wide_halves`, which is 4, 5 or 6.
Layout make_layout(Kind kind, int characters = 0, int wide_halves = usual_wide_halves);

/// What a choice of one character for each slot says; nothing if it is malformed. An add-on's digits come
/// as the text of an EAN-13.
std::optional<symbology::Value> value_of(const Layout& layout, std::span<const int> choice,
                                         const ScanOptions& options);

} // namespace guardbar::fit
