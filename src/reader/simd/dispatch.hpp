#pragma once

namespace guardbar::simd {

/// Switches every kernel between the best vector code that this processor runs, which is the default, and
/// plain scalar code. For tests and measurements.
void use_vectors(bool enabled);

} // namespace guardbar::simd
