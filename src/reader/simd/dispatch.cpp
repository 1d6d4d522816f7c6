#include "reader/simd/dispatch.hpp"

#include "reader/simd/kernel.hpp"

#include <atomic>

namespace guardbar::simd {
namespace {

std::atomic<bool> vectors_enabled = true;

/// Other processors have their vectors in the compiler's baseline: NEON on 64-bit ARM, and SIMD in
/// WebAssembly if it is asked for.
std::int64_t targets_of_processor() {
    std::int64_t targets = HWY_STATIC_TARGET;
#if HWY_ARCH_X86
    __builtin_cpu_init();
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

} // namespace

std::int64_t usable_targets() {
    static const std::int64_t of_processor = targets_of_processor();
    return vectors_enabled.load(std::memory_order_relaxed) ? of_processor : 0;
}

void use_vectors(bool enabled) {
    vectors_enabled = enabled;
}

} // namespace guardbar::simd
