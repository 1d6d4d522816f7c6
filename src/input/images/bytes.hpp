#pragma once

#include <cstdint>
#include <span>
#include <string_view>

namespace guardbar {

using Bytes = std::span<const std::uint8_t>;

inline Bytes bytes_of(std::string_view text) {
    return {reinterpret_cast<const std::uint8_t*>(text.data()), text.size()};
}

inline std::string_view text_of(Bytes bytes) {
    return {reinterpret_cast<const char*>(bytes.data()), bytes.size()};
}

enum class ByteOrder : std::uint8_t { little, big };

/// The unsigned integer of up to 4 bytes at that offset, or 0 if it lies past the end.
inline std::uint32_t integer_at(Bytes bytes, std::size_t offset, std::size_t size, ByteOrder order) {
    if (offset > bytes.size() || size > bytes.size() - offset)
        return 0;
    std::uint32_t value = 0;
    for (std::size_t i = 0; i < size; ++i)
        value = value << 8 | bytes[offset + (order == ByteOrder::big ? i : size - 1 - i)];
    return value;
}

} // namespace guardbar
