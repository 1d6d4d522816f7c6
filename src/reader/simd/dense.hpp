#pragma once

#include <span>

namespace guardbar::simd {

/// The arrays that these functions take may be read, and outputs written, this far past their ends.
inline constexpr int dense_padding = 16;

/// out[i] is the sum over t of taps[t] * in[i + t].
void correlate(const float* in, std::span<const float> taps, float* out, int count);

/// The sum of the rows of a matrix, each times its factor. A row has `count` values, a multiple of
/// dense_padding.
void combine(const float* rows, std::span<const float> factors, float* out, int count);

/// A vector that is zero outside [begin, end). `values` points to its element 0.
struct Stretch {
    const float* values;
    int begin;
    int end;
};

/// The dot product of `one` with each of `others`.
void dot_each(const Stretch& one, std::span<const Stretch> others, float* products);

} // namespace guardbar::simd
