#include "input/images/orientation.hpp"

#include <opencv2/core.hpp>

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

void place_rows(cv::Mat rows, int first_row, int orientation, cv::Mat& upright) {
    if (reverses_rows(orientation)) {
        cv::flip(rows, rows, 0);
        first_row = upright_size(upright.size(), orientation).height - first_row - rows.rows;
    }
    if (reverses_columns(orientation))
        cv::flip(rows, rows, 1);
    const cv::Range place(first_row, first_row + rows.rows);
    if (transposes(orientation))
        cv::transpose(rows, upright.colRange(place));
    else
        rows.copyTo(upright.rowRange(place));
}

cv::Mat turn_upright(const cv::Mat& stored, int orientation) {
    // A band of this many rows stays in the cache while it is turned.
    constexpr int band_rows = 64;
    if (orientation <= 1 || orientation > 8)
        return stored;
    cv::Mat upright(upright_size(stored.size(), orientation), stored.type());
    for (int y = 0; y < stored.rows; y += band_rows)
        place_rows(stored.rowRange(y, std::min(y + band_rows, stored.rows)), y, orientation, upright);
    return upright;
}

} // namespace guardbar
