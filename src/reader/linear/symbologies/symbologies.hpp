#pragma once

#include "reader/linear/runs/row_read.hpp"

namespace guardbar::symbology {

/// Runs the width decoder of every symbology that `options` asks for, and appends what they read.
void decode_row(const Runs& runs, const ScanOptions& options, std::vector<RowRead>& reads);

} // namespace guardbar::symbology
