#pragma once

#include <span>

namespace guardbar::simd {

/// The arrays that these functions take may be read, and outputs written, this far past their ends.
inline constexpr int dense_padding = 16;

/// out[i] is the sum over t of taps[t] * in[i + t].
void correlate(const float* in, std::span<const float> taps, float* out, int count);

/// The sum of the rows of a matrix, each times its factor. A row has `count` values, and the next starts
/// `stride` further on.
void combine(const float* rows, int stride, std::span<const float> factors, float* out, int count);

inline void combine(const float* rows, std::span<const float> factors, float* out, int count) {
    combine(rows, count, factors, out, count);
}

/// A vector that is zero outside [begin, end). `values` points to its element 0.
struct Stretch {
    const float* values;
    int begin;
    int end;
};

/// The dot product of `one` with each of `others`.
void dot_each(const Stretch& one, std::span<const Stretch> others, float* products);

struct GreyRange {
    float low = 255;
    float high = 0;
};

inline constexpr int range_block_samples = 32;

/// Widens a range by each block of the values, of which the last may be short. They need no padding.
void ranges_of_blocks(std::span<const float> grey, GreyRange* ranges);

/// Values at whole positions from 0, and straight lines between them.
struct Curve {
    const float* values;
    float last_position; ///< Under that of the last value. The curve is level beyond it, and before 0.
    float shift;         ///< It is added to each position,
    float factor;        ///< and this multiplies each result.
};

/// The positions are padded too.
void interpolate(const Curve& curve, std::span<const float> positions, float* out);

} // namespace guardbar::simd
