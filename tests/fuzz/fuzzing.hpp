#pragma once

#include "reader/linear/symbologies/symbology.hpp"

#include <fuzzer/FuzzedDataProvider.h>

#include <cstdio>
#include <cstdlib>
#include <optional>

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size);

namespace guardbar::fuzz {

/// Stops the fuzzer, which then saves the input, if a promise of the code under test is broken.
inline void expect(bool holds, const char* promise) {
    if (!holds) {
        std::fprintf(stderr, "broken promise: %s\n", promise);
        std::abort();
    }
}

inline Format take_format(FuzzedDataProvider& input) {
    return static_cast<Format>(input.ConsumeIntegralInRange<std::size_t>(0, symbology::table().size() - 1));
}

inline std::optional<Format> take_optional_format(FuzzedDataProvider& input) {
    return input.ConsumeBool() ? std::optional(take_format(input)) : std::nullopt;
}

} // namespace guardbar::fuzz
