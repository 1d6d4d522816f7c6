#pragma once

#include "reader/judge/findings.hpp"
#include "reader/linear/fit/fitter.hpp"

namespace guardbar {

/// The digits of a blurred add-on to the right of a retail symbol, or nothing.
std::string fit_addon(const locate::Pyramid& pyramid, const ScanOptions& options, const Finding& symbol,
                      fit::Fitter& fitter);

} // namespace guardbar
