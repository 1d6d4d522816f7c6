#pragma once

#include "reader/judge/findings.hpp"

namespace guardbar::judge {

/// The public form of what was found, in reading order and of the wanted formats and lengths only.
/// Their scanlines, if they have any, replace those of `trace`, which may be null.
ScanResult report(std::vector<Finding> findings, const ScanOptions& options, Trace* trace);

} // namespace guardbar::judge
