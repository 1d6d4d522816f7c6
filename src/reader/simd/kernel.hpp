#pragma once

// Highway compiles each kernel once for each instruction set, or "target", and this chooses among them.
// Highway's own HWY_DYNAMIC_DISPATCH needs its shared library, which calibrates a timer for 6 ms whenever it
// is loaded.

#include <hwy/targets.h>

#include <cstdint>
#include <type_traits>

namespace guardbar::simd {

/// Highway's bits for the targets that this processor runs; none after use_vectors(false).
std::int64_t usable_targets();

template <std::int64_t Bit>
using Target = std::integral_constant<std::int64_t, Bit>;

/// What `version_for` gives for the best usable target, or else for the plainest that was compiled.
template <std::int64_t Compiled, typename VersionFor>
auto best_version(std::int64_t usable, VersionFor version_for) {
    constexpr std::int64_t best = Compiled & -Compiled; // A better target has a lower bit.
    if constexpr (best != Compiled) {
        if ((usable & best) == 0)
            return best_version<Compiled & ~best>(usable, version_for);
    }
    return version_for(Target<best>());
}

} // namespace guardbar::simd

/// Makes known the version of a kernel that has just been compiled. It stands after HWY_AFTER_NAMESPACE(),
/// in the part of the file that is read once for each target.
#define GUARDBAR_KERNEL(name)                                                                                \
    namespace guardbar::simd {                                                                               \
    static constexpr auto name##_for(Target<HWY_TARGET>) {                                                   \
        return &HWY_NAMESPACE::name;                                                                         \
    }                                                                                                        \
    }

/// The version of a kernel to call on this processor.
#define GUARDBAR_BEST(name)                                                                                  \
    best_version<HWY_TARGETS>(usable_targets(), [](auto target) { return name##_for(target); })
