#pragma once

#include <guardbar/scan.hpp>

#include <span>
#include <string>
#include <vector>

namespace guardbar::symbology {

/// The widths of the spaces and bars along one scanline, in any unit. Even indices are spaces, and the
/// first and last runs are spaces, which may be empty. Ink spread may have widened or thinned all bars.
struct Runs {
    std::span<const float> widths;
    bool starts_at_border = false; ///< The picture ends here, so the first space may be wider than it seems.
    bool ends_at_border = false;
};

/// What a symbol says.
struct Value {
    Format format = Format::upc_a;
    std::string text;       ///< As in Barcode.
    std::string identifier; ///< As in Barcode.
    bool check_ok = true;   ///< False for well-formed bars with a wrong check character.
    std::vector<Gs1Field>
        gs1; ///< From the data itself: a value may hold brackets, so `text` cannot give them.

    friend bool operator==(const Value&, const Value&) = default;
};

/// One symbol as one scanline saw it.
struct RowRead {
    Value value;
    int first_run = 0; ///< Its first bar.
    int last_run = 0;  ///< Its last bar.
    float modules = 0; ///< Its length from the first bar to the last.
    /// How near its worst character came to being another, or none: 0 is exact and 1 a toss-up.
    float doubt = 0;
    /// The agreeing scanlines that it takes to believe it: more for weak checks and narrow quiet zones.
    int votes_needed = 2;
    /// The part of the doubt that is between 1 and 7, or 2 and 8, which blur biases alike on every scanline.
    float twin_doubt = 0;
};

/// Appends the symbols that read from left to right. The caller also tries the runs reversed.
using WidthDecoder = void(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads);

} // namespace guardbar::symbology
