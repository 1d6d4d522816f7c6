#pragma once

#include <guardbar/barcode.hpp>

namespace guardbar::render {

/// Throws Error unless the reader's table of identifiers knows the field at that length, and its
/// characters, check digit and date are right.
void check_gs1_field(const Gs1Field& field);

} // namespace guardbar::render
