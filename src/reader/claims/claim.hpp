#pragma once

#include "reader/claims/trace.hpp"
#include "reader/image/profile.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <variant>

namespace guardbar {

/// What follows the plain paper at one end of a symbol.
enum class Beyond : std::uint8_t {
    other,
    border,     ///< The picture ends.
    line,       ///< One bar, as of a frame or a table.
    bars,       ///< Bars that could be more of the same symbol.
    stray_bars, ///< Bars that are too few or too unlike to tell that.
};

/// The quiet zone at one end of a symbol, as it was seen.
struct Margin {
    float modules = 0; ///< Negative if the border cuts into the symbol.
    Beyond beyond = Beyond::other;
    bool fades = false; ///< The outermost bars grow faint, as they do where glare hides more of them.
};

using Margins = std::array<Margin, 2>;

/// From the run widths of one scanline. See symbology::RunMatch.
struct WidthEvidence {
    float doubt = 0;
    float twin_doubt = 0;
    bool sharpened = false;
    /// Glare has left a bar nearly as light as paper, and so thinned it. In a retail code, only twins count.
    bool is_washed_out = false;
};

/// From fitting blurred bars to one or more bands.
struct FitEvidence {
    calibration::Fit features{};
    float weakest = 0; ///< The least margin of a character over its nearest rival, as a log likelihood ratio.
    float misfit = 0;  ///< Of the band that fits best, as are the rest.
    bool is_plausible = true;       ///< That band fits so well that it may be right.
    bool best_band_differs = false; ///< By itself, it gives another value that passes the checks.
};

/// From pieces of a DataBar that several scanlines each saw.
struct JoinEvidence {
    float doubt = 0; ///< Of the worst piece.
    Corners outline;
    bool is_fitted = false; ///< The pieces are those of fitted rows.
};

/// These characters, in this place, on this evidence. Only the judge makes a barcode of it.
struct Claim {
    const symbology::Symbology* symbology = nullptr;
    std::optional<content::Value> value; ///< Nothing if the fit's characters are malformed.
    Cut cut;                             ///< From its first bar to its last.
    float band = 0;                      ///< The pixels along the bars that were averaged.
    float modules = 0;
    int bars = 0;
    bool inverted = false; ///< Light bars on dark.
    Margins margins;
    std::variant<WidthEvidence, FitEvidence, JoinEvidence> evidence;
    LineTrace trace; ///< Only if asked for.

    const WidthEvidence* widths() const { return std::get_if<WidthEvidence>(&evidence); }
    const FitEvidence* fit() const { return std::get_if<FitEvidence>(&evidence); }
    const JoinEvidence* join() const { return std::get_if<JoinEvidence>(&evidence); }
    bool is_short() const { return bars <= symbology->widths.short_bars; }
};

/// Bars of which nothing is claimed.
struct Unread {
    Corners outline;
    bool reaches_border = false; ///< Stripes go on from them to the edge of the picture.
    float blur_modules = 0;      ///< If it is known.
};

} // namespace guardbar
