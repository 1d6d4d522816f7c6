#include "input/images/orientation.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace guardbar {
namespace {

// Each orientation is a reversal of the stored rows, of the columns, or both, and then perhaps a
// transposition.
bool reverses_rows(int orientation) {
    return orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
}

bool reverses_columns(int orientation) {
    return orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
}

bool transposes(int orientation) {
    return orientation >= 5;
}

/// Where stored pixels go: the first, and the bytes from there to that of the next column and the next row.
struct Placement {
    std::uint8_t* first;
    std::ptrdiff_t per_column;
    std::ptrdiff_t per_row;

    std::uint8_t* at(int x, int y) const { return first + x * per_column + y * per_row; }
};

template <int Channels>
void place_pixels(const Raster& rows, cv::Rect area, Placement to) {
    // So many columns of a band, and where they go, stay in the cache.
    constexpr int tile_columns = 64;
    for (int left = area.x; left < area.br().x; left += tile_columns)
        for (int y = area.y; y < area.br().y; ++y) {
            const std::uint8_t* from = rows.row(y);
            for (int x = left, end = std::min(left + tile_columns, area.br().x); x < end; ++x)
                std::memcpy(to.at(x, y), from + Channels * x, Channels);
        }
}

constexpr int block_side = 8;

/// Transposes the bytes of eight little-endian words, by swapping ever smaller quarters.
void transpose_block(std::array<std::uint64_t, block_side>& words) {
    for (const auto& [side, mask] : {std::pair(4, 0x00000000FFFFFFFFULL), std::pair(2, 0x0000FFFF0000FFFFULL),
                                     std::pair(1, 0x00FF00FF00FF00FFULL)})
        for (int i = 0; i < block_side; ++i)
            if ((i & side) == 0) {
                const std::uint64_t swapped = (words[i] >> 8 * side ^ words[i + side]) & mask;
                words[i] ^= swapped << 8 * side;
                words[i + side] ^= swapped;
            }
}

/// Phones store most photos on their side. Returns the part that it has placed, which is whole blocks.
cv::Size transpose_grey(const Raster& rows, Placement to) {
    const cv::Size done = rows.size() / block_side * block_side;
    const bool backwards = to.per_row < 0;
    std::array<std::uint64_t, block_side> words{};
    for (int x = 0; x < done.width; x += block_side)
        for (int y = 0; y < done.height; y += block_side) {
            for (int i = 0; i < block_side; ++i)
                std::memcpy(&words[i], rows.row(y + (backwards ? block_side - 1 - i : i)) + x, block_side);
            transpose_block(words);
            for (int i = 0; i < block_side; ++i)
                std::memcpy(to.at(x + i, backwards ? y + block_side - 1 : y), &words[i], block_side);
        }
    return done;
}

} // namespace

int exif_orientation(Bytes exif) {
    constexpr std::string_view prefix("Exif\0\0", 6);
    constexpr std::uint32_t orientation_tag = 0x0112;
    constexpr std::uint32_t long_type = 4;
    constexpr std::size_t entry_bytes = 12;

    if (text_of(exif).starts_with(prefix))
        exif = exif.subspan(prefix.size());
    const ByteOrder order = text_of(exif).starts_with("II") ? ByteOrder::little : ByteOrder::big;
    const auto at = [&](std::size_t offset, std::size_t size) {
        return integer_at(exif, offset, size, order);
    };
    if (at(2, 2) != 42)
        return 1;
    const std::size_t directory = at(4, 4);
    for (std::size_t i = 0; i < at(directory, 2); ++i) {
        const std::size_t entry = directory + 2 + i * entry_bytes;
        if (at(entry, 2) == orientation_tag) {
            const std::uint32_t value = at(entry + 8, at(entry + 2, 2) == long_type ? 4 : 2);
            return value >= 1 && value <= 8 ? static_cast<int>(value) : 1;
        }
    }
    return 1;
}

cv::Size upright_size(cv::Size stored, int orientation) {
    return transposes(orientation) ? cv::Size(stored.height, stored.width) : stored;
}

void place_rows(const Raster& rows, int first_row, int orientation, const Raster& upright) {
    const cv::Size stored = upright_size(upright.size(), orientation);
    Placement to{upright.data, upright.channels, upright.stride};
    if (transposes(orientation))
        std::swap(to.per_column, to.per_row);
    if (reverses_columns(orientation))
        to = {to.at(stored.width - 1, 0), -to.per_column, to.per_row};
    if (reverses_rows(orientation))
        to = {to.at(0, stored.height - 1), to.per_column, -to.per_row};
    to.first = to.at(0, first_row);
    const bool by_blocks =
        transposes(orientation) && rows.channels == 1 && std::endian::native == std::endian::little;
    const cv::Size done = by_blocks ? transpose_grey(rows, to) : cv::Size();
    constexpr std::array by_channels = {place_pixels<1>, place_pixels<2>, place_pixels<3>, place_pixels<4>};
    for (const cv::Rect rest : {cv::Rect(done.width, 0, rows.cols - done.width, done.height),
                                cv::Rect(0, done.height, rows.cols, rows.rows - done.height)})
        by_channels.at(rows.channels - 1)(rows, rest, to);
}

Raster turn_upright(const Raster& stored, int orientation) {
    // A band of this many rows stays in the cache while it is turned.
    constexpr int band_rows = 64;
    if (orientation <= 1 || orientation > 8)
        return stored;
    Raster upright(upright_size(stored.size(), orientation), stored.channels);
    for (int y = 0; y < stored.rows; y += band_rows)
        place_rows(stored.band(y, std::min(band_rows, stored.rows - y)), y, orientation, upright);
    return upright;
}

} // namespace guardbar
