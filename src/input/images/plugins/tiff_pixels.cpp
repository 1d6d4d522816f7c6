#include "input/images/plugins/tiff_handle.hpp"

#include "input/images/raster_mat.hpp"

#include <opencv2/core.hpp>

#include <algorithm>
#include <optional>

namespace guardbar {
namespace {

/// A strip or a tile.
cv::Size tiff_block_size(const TiffHandle& tiff, cv::Size page) {
    if (TIFFIsTiled(tiff.get()) == 0)
        return {page.width, static_cast<int>(std::clamp<std::uint32_t>(
                                tiff.field<std::uint32_t>(TIFFTAG_ROWSPERSTRIP), 1, page.height))};
    // Tiles overhang the page, but one far larger than it is a way around the limit on pixels.
    const FileLimits tile_limit{.max_pixels = 4ULL * page.width * page.height + 2048 * 2048};
    return checked_size(tiff.field<std::uint32_t>(TIFFTAG_TILEWIDTH),
                        tiff.field<std::uint32_t>(TIFFTAG_TILELENGTH), tile_limit);
}

struct TiffSamples {
    int bits;
    int channels;
    int depth; ///< OpenCV's.
    bool inverted;
    bool halved; ///< OpenCV has no unsigned samples of 32 bits, so they give up their lowest.
};

/// Grey and RGB samples are taken as they are, because libtiff's conversion keeps only the top 8 bits.
std::optional<TiffSamples> plain_tiff_samples(const TiffHandle& tiff) {
    const auto colours = tiff.field<std::uint16_t>(TIFFTAG_PHOTOMETRIC, PHOTOMETRIC_MINISBLACK);
    const auto kind = tiff.field<std::uint16_t>(TIFFTAG_SAMPLEFORMAT);
    const int bits = tiff.field<std::uint16_t>(TIFFTAG_BITSPERSAMPLE);
    const int channels = tiff.field<std::uint16_t>(TIFFTAG_SAMPLESPERPIXEL);
    const bool grey = (colours == PHOTOMETRIC_MINISBLACK && channels <= 2) ||
                      (colours == PHOTOMETRIC_MINISWHITE && channels == 1);
    const bool rgb = colours == PHOTOMETRIC_RGB && (channels == 3 || channels == 4);
    if (!(grey || rgb) ||
        (channels > 1 && tiff.field<std::uint16_t>(TIFFTAG_PLANARCONFIG) != PLANARCONFIG_CONTIG))
        return std::nullopt;
    int depth = -1;
    if (kind == SAMPLEFORMAT_IEEEFP)
        depth = bits == 16 ? CV_16F : bits == 32 ? CV_32F : bits == 64 ? CV_64F : -1;
    else if (kind == SAMPLEFORMAT_INT && bits == 16)
        depth = CV_16S;
    else if (bits == 32)
        depth = CV_32S;
    else if (bits >= 1 && bits <= 16)
        depth = bits <= 8 ? CV_8U : CV_16U;
    if (depth < 0)
        return std::nullopt;
    return TiffSamples{bits, channels, depth, colours == PHOTOMETRIC_MINISWHITE,
                       depth == CV_32S && kind != SAMPLEFORMAT_INT};
}

template <typename Sample>
void unpack_tiff_bits(const std::uint8_t* packed, int bits, cv::Mat& row) {
    const std::uint32_t most = (1U << bits) - 1;
    const std::uint32_t gain = std::numeric_limits<Sample>::max() / most;
    std::uint32_t pool = 0;
    int pooled = 0;
    for (Sample& sample : std::span(row.ptr<Sample>(), row.cols * row.channels())) {
        for (; pooled < bits; pooled += 8)
            pool = pool << 8 | *packed++;
        pooled -= bits;
        sample = (pool >> pooled & most) * gain;
    }
}

void place_tiff_block(const cv::Mat& packed, const TiffSamples& samples, const cv::Mat& target) {
    for (int y = 0; y < target.rows; ++y) {
        cv::Mat row = target.row(y);
        if (samples.bits % 8 == 0)
            std::copy_n(packed.ptr(y), row.cols * row.elemSize(), row.data);
        else if (samples.bits < 8)
            unpack_tiff_bits<std::uint8_t>(packed.ptr(y), samples.bits, row);
        else
            unpack_tiff_bits<std::uint16_t>(packed.ptr(y), samples.bits, row);
        for (int i = 0; samples.halved && i < row.cols * samples.channels; ++i)
            row.ptr<std::uint32_t>()[i] /= 2;
    }
    if (samples.inverted && samples.depth <= CV_16U)
        cv::bitwise_not(target, target);
}

/// Calls read_band(rows) down the page. Returns the first row that is missing, if the file is cut short.
template <typename ReadBand>
std::optional<int> read_tiff_bands(TiffHandle& tiff, int band_rows, int height, ReadBand read_band) {
    tiff.pad_with_zeros();
    const bool short_before = tiff.ran_past_end();
    for (int y = 0; y < height; y += band_rows) {
        const cv::Range rows(y, std::min(y + band_rows, height));
        const bool good = read_band(rows);
        if (tiff.ran_past_end() && (!good || !short_before))
            return rows.end;
        if (!good)
            tiff.fail();
    }
    return std::nullopt;
}

StoredPage tiff_page_of(cv::Mat& pixels, bool red_first, std::optional<int> first_missing_row) {
    // They are about to be converted, so they must be numbers.
    if (first_missing_row && *first_missing_row < pixels.rows)
        pixels.rowRange(*first_missing_row, pixels.rows) = 0;
    StoredPage page{.pixels = raster_of(pixels), .red_first = red_first};
    if (first_missing_row)
        mark_truncated(page, *first_missing_row);
    return page;
}

StoredPage read_plain_tiff(TiffHandle& tiff, cv::Size size, const TiffSamples& samples) {
    const cv::Size block = tiff_block_size(tiff, size);
    cv::Mat pixels(size, CV_MAKETYPE(samples.depth, samples.channels));
    cv::Mat packed(block.height, (block.width * samples.channels * samples.bits + 7) / 8, CV_8U);
    const auto capacity = static_cast<tmsize_t>(packed.total());
    TIFF* const file = tiff.get();
    const std::optional<int> missing = read_tiff_bands(tiff, block.height, size.height, [&](cv::Range rows) {
        bool good = true;
        for (int x = 0; x < size.width; x += block.width) {
            packed = 0;
            good &= (TIFFIsTiled(file) != 0
                         ? TIFFReadEncodedTile(file, TIFFComputeTile(file, x, rows.start, 0, 0), packed.data,
                                               capacity)
                         : TIFFReadEncodedStrip(file, TIFFComputeStrip(file, rows.start, 0), packed.data,
                                                capacity)) >= 0;
            place_tiff_block(packed, samples,
                             pixels(rows, cv::Range(x, std::min(x + block.width, size.width))));
        }
        return good;
    });
    return tiff_page_of(pixels, true, missing);
}

/// Palettes, CMYK, YCbCr, Lab and separate planes.
StoredPage read_converted_tiff(TiffHandle& tiff, cv::Size size) {
    const cv::Size block = tiff_block_size(tiff, size);
    TIFFRGBAImage converter{};
    char message[1024] = "";
    if (TIFFRGBAImageBegin(&converter, tiff.get(), 1, message) == 0)
        throw_corrupt("TIFF", message);
    const std::unique_ptr<TIFFRGBAImage, decltype(&TIFFRGBAImageEnd)> cleanup(&converter, TIFFRGBAImageEnd);
    converter.req_orientation = converter.orientation; // It can flip but not turn, so it does neither.
    cv::Mat pixels(size, CV_8UC4);
    const std::optional<int> missing = read_tiff_bands(tiff, block.height, size.height, [&](cv::Range rows) {
        const std::span band(pixels.ptr<std::uint32_t>(rows.start),
                             static_cast<std::size_t>(rows.size()) * size.width);
        std::ranges::fill(band, 0);
        converter.row_offset = rows.start;
        const bool good = TIFFRGBAImageGet(&converter, band.data(), size.width, rows.size()) != 0;
        auto* bgra = pixels.ptr<cv::Vec4b>(rows.start);
        for (const std::uint32_t word : band)
            *bgra++ = cv::Vec4b(TIFFGetB(word), TIFFGetG(word), TIFFGetR(word), TIFFGetA(word));
        return good;
    });
    return tiff_page_of(pixels, false, missing);
}

} // namespace

StoredPage read_tiff_pixels(TiffHandle& tiff, cv::Size size) {
    const std::optional<TiffSamples> samples = plain_tiff_samples(tiff);
    return samples ? read_plain_tiff(tiff, size, *samples) : read_converted_tiff(tiff, size);
}

} // namespace guardbar
