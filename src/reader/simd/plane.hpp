#pragma once

#include <cstddef>
#include <cstdint>

namespace guardbar {

/// Grey pixels that something else owns.
struct Plane {
    const std::uint8_t* data = nullptr;
    int width = 0;
    int height = 0;
    std::ptrdiff_t stride = 0;

    const std::uint8_t* row(int y) const { return data + y * stride; }
};

} // namespace guardbar
