#include "input/images/decoder.hpp"
#include "input/images/jpeg_session.hpp"
#include "input/images/orientation.hpp"
#include "platform/ordered_jobs.hpp"
#include "platform/prefault.hpp"

#include <array>
#include <cmath>
#include <utility>

namespace guardbar {
namespace {

// Rows are turned upright band by band while they are in the cache, which also spares a second picture.
constexpr int jpeg_band_rows = 64;

void read_jpeg_rows(JpegSession& session, const Raster& band) {
    std::array<JSAMPROW, jpeg_band_rows> rows{};
    for (int y = 0; y < band.rows; ++y)
        rows[y] = band.row(y);
    session.run([&] {
        for (int done = 0; done < band.rows;)
            done += static_cast<int>(jpeg_read_scanlines(&session.jpeg, &rows[done], band.rows - done));
    });
}

Raster bgr_of_inks(const Raster& cmyk, bool inverted) {
    Raster bgr(cmyk.size(), 3);
    const int flip = inverted ? 0 : 255;
    for (int y = 0; y < cmyk.rows; ++y) {
        const auto* inks = cmyk.row<cv::Vec4b>(y);
        auto* colours = bgr.row<cv::Vec3b>(y);
        for (int x = 0; x < cmyk.cols; ++x)
            for (int channel = 0; channel < 3; ++channel)
                colours[x][channel] = (inks[x][2 - channel] ^ flip) * (inks[x][3] ^ flip) / 255;
    }
    return bgr;
}

J_COLOR_SPACE output_space(J_COLOR_SPACE stored, Pixels wanted) {
    if (stored == JCS_CMYK || stored == JCS_YCCK)
        return JCS_CMYK;
    // Asked for grey, libjpeg leaves the colour planes out of the inverse DCT.
    return stored == JCS_GRAYSCALE || (stored == JCS_YCbCr && wanted == Pixels::grey) ? JCS_GRAYSCALE
                                                                                      : JCS_EXT_BGR;
}

/// Cb and Cr at the resolution in which they are stored. The luma is parsed but not transformed.
std::vector<Raster> read_chroma_planes(JpegSession& session) {
    jpeg_decompress_struct& jpeg = session.jpeg;
    jpeg.raw_data_out = TRUE;
    jpeg.comp_info[0].component_needed = FALSE;
    session.run([&] { jpeg_start_decompress(&jpeg); });
    std::array<std::array<JSAMPROW, MAX_SAMP_FACTOR * DCTSIZE>, 3> rows{};
    std::array<JSAMPARRAY, 3> bands = {rows[0].data(), rows[1].data(), rows[2].data()};
    std::vector<Raster> planes;
    for (int i = 1; i < 3; ++i)
        planes.emplace_back(
            cv::Size(static_cast<int>(jpeg.comp_info[i].width_in_blocks),
                     static_cast<int>(jpeg.total_iMCU_rows) * jpeg.comp_info[i].v_samp_factor) *
            DCTSIZE);
    for (int band = 0; band < static_cast<int>(jpeg.total_iMCU_rows); ++band) {
        for (int i = 1; i < 3; ++i) {
            const int band_rows = jpeg.comp_info[i].v_samp_factor * DCTSIZE;
            for (int y = 0; y < band_rows; ++y)
                rows[i][y] = planes[i - 1].row(band * band_rows + y);
        }
        session.run([&] { jpeg_read_raw_data(&jpeg, bands.data(), jpeg.max_v_samp_factor * DCTSIZE); });
    }
    for (int i = 1; i < 3; ++i) {
        planes[i - 1].cols = static_cast<int>(jpeg.comp_info[i].downsampled_width);
        planes[i - 1].rows = static_cast<int>(jpeg.comp_info[i].downsampled_height);
    }
    return planes;
}

/// Decodes some of the stored rows into their places. The session has not been started.
void read_jpeg_strip(JpegSession& session, cv::Range strip, const Raster& upright) {
    jpeg_decompress_struct& jpeg = session.jpeg;
    const int orientation = session.orientation();
    if (orientation == 1)
        prefault(upright.row(strip.start), upright.row_bytes() * strip.size());
    session.run([&] {
        jpeg_start_decompress(&jpeg);
        if (strip.start > 0)
            jpeg_skip_scanlines(&jpeg, strip.start);
    });
    const Raster spare({static_cast<int>(jpeg.output_width), orientation == 1 ? 0 : jpeg_band_rows},
                       upright.channels);
    for (int y = strip.start; y < strip.end; y += jpeg_band_rows) {
        const int count = std::min(jpeg_band_rows, strip.end - y);
        const Raster band = orientation == 1 ? upright.band(y, count) : spare.band(0, count);
        read_jpeg_rows(session, band);
        if (orientation != 1)
            place_rows(band, y, orientation, upright);
    }
}

/// The strips for so many threads. Each must parse the rows before its own, so later strips are lower.
std::vector<cv::Range> jpeg_strips(jpeg_decompress_struct& jpeg, int threads) {
    // Of the time that a row of a photo takes to decode, this share goes into parsing it.
    constexpr double parsing_share = 0.55;
    // Further strips would be too low to be worth a thread, as would any of a picture with fewer pixels.
    constexpr int max_strips = 4;
    constexpr double min_shared_pixels = 2e6;
    const auto height = static_cast<int>(jpeg.image_height);
    // Only then is a row the same whatever was decoded before it, and is nothing held for the whole picture.
    const bool is_divisible = jpeg.out_color_space == JCS_GRAYSCALE && jpeg_has_multiple_scans(&jpeg) == 0 &&
                              jpeg.arith_code == 0 &&
                              jpeg.comp_info[0].v_samp_factor == jpeg.max_v_samp_factor;
    const int count = is_divisible && 1.0 * height * jpeg.image_width >= min_shared_pixels
                          ? std::min(threads, max_strips)
                          : 1;
    std::vector<cv::Range> strips;
    for (int i = 1, start = 0; start < height; ++i) {
        const double share = (1 - std::pow(1 - parsing_share, i)) / (1 - std::pow(1 - parsing_share, count));
        const int end =
            i >= count ? height : static_cast<int>(share * height) / jpeg_band_rows * jpeg_band_rows;
        if (end > start)
            strips.emplace_back(std::exchange(start, end), end);
    }
    return strips;
}

double jfif_dpi(const jpeg_decompress_struct& jpeg) {
    // The unit is 1 for inches and 2 for centimetres; with 0 the densities give only the pixels' shape.
    return dots_an_inch(jpeg.X_density, jpeg.Y_density,
                        jpeg.density_unit == 1   ? 1
                        : jpeg.density_unit == 2 ? centimetres_an_inch
                                                 : 0);
}

class JpegDecoder : public Decoder {
public:
    JpegDecoder(Bytes file, const FileLimits& limits) : file_(file), limits_(limits) {}

    StoredPage decode(int /*page*/, const DecodeHints& hints) const override {
        JpegSession session(file_, limits_);
        jpeg_decompress_struct& jpeg = session.jpeg;
        const J_COLOR_SPACE space = jpeg.out_color_space = output_space(jpeg.jpeg_color_space, hints.wanted);
        session.run([&] { jpeg_calc_output_dimensions(&jpeg); });
        const cv::Size size(static_cast<int>(jpeg.output_width), static_cast<int>(jpeg.output_height));
        Raster pixels(upright_size(size, session.orientation()), jpeg.output_components);
        if (session.orientation() != 1)
            prefault(pixels.data, pixels.row_bytes() * pixels.rows);
        const std::vector<cv::Range> strips = jpeg_strips(jpeg, hints.threads);
        // The last strip's session meets every fault of the file, so it is the one that gives the warning.
        share_out(hints.threads, std::ssize(strips), [&](std::ptrdiff_t index) {
            if (index + 1 == std::ssize(strips))
                return read_jpeg_strip(session, strips[index], pixels);
            JpegSession own(file_, limits_);
            own.jpeg.out_color_space = space;
            read_jpeg_strip(own, strips[index], pixels);
        });
        // Adobe's programs, which write nearly all CMYK files, store 255 for no ink.
        if (jpeg.out_color_space == JCS_CMYK)
            pixels = bgr_of_inks(pixels, jpeg.saw_Adobe_marker != 0);
        return {.pixels = pixels, .warning = session.warning(), .dpi = jfif_dpi(jpeg)};
    }

    std::vector<Raster> skipped_chroma() const override {
        JpegSession session(file_, limits_);
        if (session.jpeg.jpeg_color_space != JCS_YCbCr)
            return {};
        std::vector<Raster> planes = read_chroma_planes(session);
        for (Raster& plane : planes)
            plane = turn_upright(plane, session.orientation());
        return planes;
    }

private:
    Bytes file_;
    FileLimits limits_;
};

} // namespace

std::unique_ptr<Decoder> open_jpeg(Bytes file, const FileLimits& limits) {
    return std::make_unique<JpegDecoder>(file, limits);
}

} // namespace guardbar
