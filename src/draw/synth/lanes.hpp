#pragma once

#include <cstring>

// Four pixels at a time, for loops with table look-ups, which compilers leave scalar. The width is fixed and
// nothing is chosen at run time, so that a seed gives the same bytes on every processor of one kind.
namespace guardbar::synth {

inline constexpr int lane_count = 4;
using Floats = float __attribute__((vector_size(lane_count * sizeof(float))));
using Ints = int __attribute__((vector_size(lane_count * sizeof(int))));

inline Floats in_all_lanes(float value) {
    return Floats{value, value, value, value};
}

inline Floats load_lanes(const float* from) {
    Floats values;
    std::memcpy(&values, from, sizeof values);
    return values;
}

inline void store_lanes(float* to, Floats values) {
    std::memcpy(to, &values, sizeof values);
}

inline Floats lesser(Floats one, Floats other) {
    return one < other ? one : other;
}

/// From 0 to `most`.
inline Floats clamped(Floats values, float most) {
    return lesser(values > 0 ? values : Floats{}, in_all_lanes(most));
}

inline Ints whole_part(Floats values) {
    return __builtin_convertvector(values, Ints);
}

inline Floats to_floats(Ints values) {
    return __builtin_convertvector(values, Floats);
}

inline bool any_lane(Ints conditions) {
    return (conditions[0] | conditions[1] | conditions[2] | conditions[3]) != 0;
}

inline Ints look_up(const int* table, Ints at) {
    return Ints{table[at[0]], table[at[1]], table[at[2]], table[at[3]]};
}

/// The value that is `share` of the way from table[at] to table[at + 1].
inline Floats interpolate(const float* table, Ints at, Floats share) {
    // Two neighbours are fetched in one load.
    using Pairs = double __attribute__((vector_size(sizeof(Floats))));
    const auto pair = [&](int lane) {
        double both = 0;
        std::memcpy(&both, table + at[lane], sizeof both);
        return both;
    };
    const auto first = reinterpret_cast<Floats>(Pairs{pair(0), pair(1)});
    const auto second = reinterpret_cast<Floats>(Pairs{pair(2), pair(3)});
    const Floats before = __builtin_shufflevector(first, second, 0, 2, 4, 6);
    const Floats after = __builtin_shufflevector(first, second, 1, 3, 5, 7);
    return before + (after - before) * share;
}

} // namespace guardbar::synth
