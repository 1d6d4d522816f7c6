#pragma once

#include "reader/schedule/symbol_views.hpp"

namespace guardbar {

/// Fits a symbol whose outline and layout are known, flat or on a can, and counts that as its first view.
/// Nothing if the outline is too small to sample.
std::optional<SymbolViews> view_known_symbol(const locate::Pyramid& pyramid, const scanline::Extent& extent,
                                             bool inverted, const fit::Layout& layout, fit::Fitter& fitter);

/// Has the fit look at a retail symbol that widths read with some doubt. If the fit bears out another value,
/// or only leans to one, the symbol gets that value or none. If the fit sees nothing, only a read that
/// `stands_alone` is kept.
void confirm_by_fit(const locate::Pyramid& pyramid, const scanline::Extent& extent,
                    const ScanOptions& options, bool tracing, bool stands_alone, fit::Fitter& fitter,
                    Finding& symbol);

} // namespace guardbar
