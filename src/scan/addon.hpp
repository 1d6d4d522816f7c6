#pragma once

#include "scan/findings.hpp"

namespace guardbar {

/// The digits of the add-on to the right of a retail symbol, or nothing.
std::string read_addon(const locate::Pyramid& pyramid, const ScanOptions& options, const Finding& symbol);

} // namespace guardbar
