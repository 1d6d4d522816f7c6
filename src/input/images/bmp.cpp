// Windows and OS/2 bitmaps: palettes, run lengths, and 16, 24 or 32 bits a pixel.

#include "input/images/decoder.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cstring>

namespace guardbar {
namespace {

enum class BmpPacking : std::uint32_t { plain, runs_of_8, runs_of_4, masks, masks_and_alpha = 6 };

struct BmpHeader {
    cv::Size size;
    bool top_down = false;
    std::uint32_t bits = 0;
    BmpPacking packing = BmpPacking::plain;
    std::array<std::uint32_t, 4> masks{}; ///< Blue, green, red and alpha.
    std::array<cv::Vec3b, 256> palette{};
    Bytes raster;
    double dpi = 0;
};

BmpHeader read_bmp_header(Bytes file, const FileLimits& limits) {
    const auto at = [&](std::size_t offset, std::size_t size) {
        return integer_at(file, offset, size, ByteOrder::little);
    };
    const std::size_t info_bytes = at(14, 4);
    const bool os2 = info_bytes == 12;
    const std::int64_t height = static_cast<std::int32_t>(os2 ? at(20, 2) : at(22, 4));
    BmpHeader header{.size = checked_size(at(18, os2 ? 2 : 4), std::abs(height), limits),
                     .top_down = height < 0,
                     .bits = at(os2 ? 24 : 28, 2),
                     .packing = BmpPacking{os2 ? 0 : at(30, 4)}};
    if (header.packing == BmpPacking::masks || header.packing == BmpPacking::masks_and_alpha)
        header.masks = {at(62, 4), at(58, 4), at(54, 4),
                        info_bytes >= 56 || header.packing == BmpPacking::masks_and_alpha ? at(66, 4) : 0};
    else if (header.bits == 16)
        header.masks = {0x1F, 0x3E0, 0x7C00, 0};
    else
        header.masks = {0xFF, 0xFF00, 0xFF0000, 0};
    for (std::size_t i = 0; i < header.palette.size(); ++i)
        for (int channel = 0; channel < 3; ++channel)
            header.palette[i][channel] = at(14 + info_bytes + i * (os2 ? 3 : 4) + channel, 1);
    header.raster = file.subspan(std::min<std::size_t>(at(10, 4), file.size()));
    header.dpi = os2 ? 0 : dots_an_inch(at(38, 4), at(42, 4), metres_an_inch);
    return header;
}

bool is_known_layout(const BmpHeader& header) {
    switch (header.packing) {
    case BmpPacking::plain:
        return header.bits == 24 || (std::has_single_bit(header.bits) && header.bits <= 32);
    case BmpPacking::runs_of_8:
        return header.bits == 8;
    case BmpPacking::runs_of_4:
        return header.bits == 4;
    case BmpPacking::masks:
    case BmpPacking::masks_and_alpha:
        return header.bits == 16 || header.bits == 32;
    }
    return false;
}

cv::Vec3b palette_colour(const BmpHeader& header, Bytes packed, std::size_t index) {
    const std::size_t bit = index * header.bits;
    return header.palette[packed[bit / 8] >> (8 - header.bits - bit % 8) & ((1U << header.bits) - 1)];
}

void unpack_bmp_row(const BmpHeader& header, Bytes packed, int channels, std::uint8_t* row) {
    const int width = header.size.width;
    if (header.bits == 24) {
        std::memcpy(row, packed.data(), width * 3);
    } else if (header.bits <= 8) {
        for (int x = 0; x < width; ++x)
            std::memcpy(row + 3 * x, palette_colour(header, packed, x).val, 3);
    } else {
        for (int channel = 0; channel < channels; ++channel) {
            const std::uint32_t mask = header.masks[channel];
            const float gain = mask == 0 ? 0 : 255.0F / static_cast<float>(mask);
            for (int x = 0; x < width; ++x)
                row[x * channels + channel] = cv::saturate_cast<std::uint8_t>(
                    gain *
                    (integer_at(packed, x * header.bits / 8, header.bits / 8, ByteOrder::little) & mask));
        }
    }
}

/// These two return how many rows the file holds.
int read_bmp_rows(const BmpHeader& header, const Raster& pixels) {
    const std::size_t row_bytes = (std::size_t{header.bits} * pixels.cols + 31) / 32 * 4;
    const auto rows = static_cast<int>(std::min<std::size_t>(pixels.rows, header.raster.size() / row_bytes));
    for (int y = 0; y < rows; ++y)
        unpack_bmp_row(header, header.raster.subspan(y * row_bytes, row_bytes), pixels.channels,
                       pixels.row(y));
    return rows;
}

int read_bmp_runs(const BmpHeader& header, const Raster& pixels) {
    enum Escape : std::uint8_t { end_of_row, end_of_picture, jump };
    std::fill_n(pixels.row<cv::Vec3b>(0), static_cast<std::size_t>(pixels.rows) * pixels.cols,
                header.palette[0]);
    std::int64_t x = 0;
    int y = 0;
    const auto put = [&](const cv::Vec3b& colour) {
        if (x < pixels.cols)
            pixels.row<cv::Vec3b>(y)[x] = colour;
        ++x;
    };
    for (Bytes rest = header.raster; rest.size() >= 2 && y < pixels.rows;) {
        const unsigned repeats = rest[0];
        const unsigned code = rest[1];
        const std::size_t operand_bytes = repeats > 0 || code < jump ? 0
                                          : code == jump             ? 2
                                                                     : (code * header.bits + 15) / 16 * 2;
        if (rest.size() < 2 + operand_bytes)
            break;
        if (repeats > 0) {
            for (unsigned i = 0; i < repeats; ++i)
                put(palette_colour(header, rest.subspan(1), i % (8 / header.bits)));
        } else if (code == end_of_picture) {
            return pixels.rows;
        } else if (code <= jump) {
            x = code == end_of_row ? 0 : x + rest[2];
            y += code == end_of_row ? 1 : rest[3];
        } else {
            for (unsigned i = 0; i < code; ++i)
                put(palette_colour(header, rest.subspan(2), i));
        }
        rest = rest.subspan(2 + operand_bytes);
    }
    return std::min(y, pixels.rows);
}

} // namespace

StoredPage decode_bmp(Bytes file, const FileLimits& limits) {
    constexpr int bottom_up_orientation = 4;
    const BmpHeader header = read_bmp_header(file, limits);
    if (!is_known_layout(header))
        throw_corrupt("BMP", "its compression or pixel size is unknown");
    StoredPage page{.pixels = Raster(header.size, header.masks[3] != 0 ? 4 : 3),
                    .orientation = header.top_down ? 1 : bottom_up_orientation,
                    .dpi = header.dpi};
    const bool runs = header.packing == BmpPacking::runs_of_8 || header.packing == BmpPacking::runs_of_4;
    const int rows = runs ? read_bmp_runs(header, page.pixels) : read_bmp_rows(header, page.pixels);
    if (rows == 0)
        throw_corrupt("BMP", no_picture_cause);
    if (rows < header.size.height)
        mark_truncated(page, rows);
    return page;
}

} // namespace guardbar
