#pragma once

#include "reader/linear/widths/widths.hpp"

namespace guardbar::widths {

struct AddonLine {
    bool meets_bars = false; ///< At the distance from the symbol that an add-on has.
    std::optional<Claim> claim;
};

/// Runs a scanline on from the end of a retail symbol. `main` crosses that from its first bar to its last.
AddonLine scan_for_addon(const Pyramid& pyramid, const Cut& main, float modules, bool inverted, Swing swing);

} // namespace guardbar::widths
