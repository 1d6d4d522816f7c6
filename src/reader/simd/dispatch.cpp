// Highway is used as headers alone, because its shared library calibrates a timer for 6 ms whenever it is
// loaded. These are the two functions that HWY_DYNAMIC_DISPATCH would call in it. They are hidden, so that
// a program that also loads libhwy keeps the real ones.

#include "reader/simd/dispatch.hpp"

#include <hwy/targets.h>

namespace hwy {

[[gnu::visibility("hidden")]] std::int64_t SupportedTargets() {
    std::int64_t targets = HWY_STATIC_TARGET;
#if HWY_ARCH_X86
    // Each test covers the operating system too. The lesser extensions of a level, such as F16C, come with
    // it.
    if (__builtin_cpu_supports("sse4.2") && __builtin_cpu_supports("pclmul") && __builtin_cpu_supports("aes"))
        targets |= HWY_SSE4;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") && __builtin_cpu_supports("bmi2"))
        targets |= HWY_AVX2;
    if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq") &&
        __builtin_cpu_supports("avx512bw"))
        targets |= HWY_AVX3;
#endif
    return targets;
}

[[gnu::visibility("hidden")]] ChosenTarget& GetChosenTarget() {
    static ChosenTarget chosen;
    return chosen;
}

} // namespace hwy

void guardbar::simd::use_vectors(bool enabled) {
    hwy::GetChosenTarget().Update(enabled ? hwy::SupportedTargets() : 0);
}
