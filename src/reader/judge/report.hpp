#pragma once

#include "reader/judge/findings.hpp"

namespace guardbar {

/// The public form of what was found, in reading order and of the wanted formats and lengths only.
/// Their scanlines go to `trace`, if it is given.
ScanResult report(std::vector<Finding> findings, const ScanOptions& options, Trace* trace);

} // namespace guardbar
