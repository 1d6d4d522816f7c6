#include "imaging/long_jump.hpp"
#include "input/images/decoder.hpp"
#include "input/images/orientation.hpp"
#include "reader/image/colour_difference.hpp"
#include "reader/simd/luma.hpp"

#include <png.h>

#include <bit>
#include <cstring>

namespace guardbar {
namespace {

struct PngReadState {
    Bytes rest;
    bool truncated = false;
    int rows_read = 0; ///< Counted through all passes of an interlaced file.
    int passes = 1;
    LongJump jump;
    png_structp png = png_create_read_struct(
        PNG_LIBPNG_VER_STRING, &jump,
        [](png_structp from, const char* text) {
            static_cast<LongJump*>(png_get_error_ptr(from))->fail(text);
        },
        [](png_structp, const char*) {});
    png_infop info = png_create_info_struct(png);

    ~PngReadState() { png_destroy_read_struct(&png, &info, nullptr); }
};

void take_png_bytes(png_structp png, png_bytep target, std::size_t size) {
    PngReadState& state = *static_cast<PngReadState*>(png_get_io_ptr(png));
    state.truncated = size > state.rest.size();
    if (state.truncated)
        png_error(png, no_picture_cause);
    std::memcpy(target, state.rest.data(), size);
    state.rest = state.rest.subspan(size);
}

void read_png_header(PngReadState& state) {
    png_set_read_fn(state.png, &state, take_png_bytes);
    png_set_user_limits(state.png, PNG_UINT_31_MAX, PNG_UINT_31_MAX); // checked_size() words it better
    // Text and colour profiles are of no use here, and may unpack to gigabytes.
    png_set_keep_unknown_chunks(state.png, PNG_HANDLE_CHUNK_NEVER, nullptr, -1);
    png_set_keep_unknown_chunks(state.png, PNG_HANDLE_CHUNK_AS_DEFAULT, bytes_of("eXIf").data(), 1);
    png_set_keep_unknown_chunks(state.png, PNG_HANDLE_CHUNK_AS_DEFAULT, bytes_of("pHYs").data(), 1);
    // A file that is cut short loses the last piece that libpng asks for, so keep the pieces small.
    png_set_compression_buffer_size(state.png, 512);
    png_read_info(state.png, state.info);
}

void choose_png_layout(PngReadState& state) {
    png_set_expand(state.png);
    png_set_bgr(state.png);
    if constexpr (std::endian::native == std::endian::little)
        png_set_swap(state.png);
    state.passes = png_set_interlace_handling(state.png);
    png_read_update_info(state.png, state.info);
}

// As "display" rows, the early passes of an interlaced file fill the picture coarsely.
void read_png_rows(PngReadState& state, const Raster& pixels) {
    for (; state.rows_read < state.passes * pixels.rows; ++state.rows_read)
        png_read_row(state.png, nullptr, pixels.row(state.rows_read % pixels.rows));
}

int png_orientation(const PngReadState& state) {
    png_uint_32 size = 0;
    png_bytep exif = nullptr;
    return png_get_eXIf_1(state.png, state.info, &size, &exif) != 0 ? exif_orientation({exif, size}) : 1;
}

/// Reads up to the first row.
cv::Size begin_png(PngReadState& state, const FileLimits& limits) {
    if (state.info == nullptr)
        throw std::bad_alloc();
    if (!state.jump.attempt([&] { read_png_header(state); }))
        throw_corrupt("PNG", state.jump.message());
    const cv::Size size = checked_size(png_get_image_width(state.png, state.info),
                                       png_get_image_height(state.png, state.info), limits);
    if (!state.jump.attempt([&] { choose_png_layout(state); }))
        throw_corrupt("PNG", state.jump.message());
    return size;
}

StoredPage png_page_of(const PngReadState& state, Raster pixels) {
    return {.pixels = std::move(pixels),
            .orientation = png_orientation(state),
            .dpi = dots_an_inch(png_get_x_pixels_per_meter(state.png, state.info),
                                png_get_y_pixels_per_meter(state.png, state.info), metres_an_inch)};
}

/// After libpng has failed: throws, unless the file is merely cut short.
void mark_png_truncated(const PngReadState& state, StoredPage& page) {
    if (!state.truncated || state.rows_read == 0)
        throw_corrupt("PNG", state.jump.message());
    mark_truncated(page, state.rows_read);
}

StoredPage decode_whole_png(Bytes file, const FileLimits& limits) {
    PngReadState state{.rest = file};
    const cv::Size size = begin_png(state, limits);
    const Depth depth = png_get_bit_depth(state.png, state.info) == 16 ? Depth::word : Depth::byte;
    StoredPage page = png_page_of(state, Raster(size, png_get_channels(state.png, state.info), depth));
    if (!state.jump.attempt([&] { read_png_rows(state, page.pixels); }))
        mark_png_truncated(state, page);
    return page;
}

/// Whether its colours are better decoded a second time, in the rare case that they are needed, than held.
bool is_large_colour_png(const PngReadState& state, cv::Size size) {
    // Their 48 MB are then more than all else that a scan holds.
    constexpr double min_large_pixels = 16e6;
    return 1.0 * size.width * size.height >= min_large_pixels && state.passes == 1 &&
           png_get_bit_depth(state.png, state.info) == 8 && png_get_channels(state.png, state.info) >= 3;
}

bool is_opaque_row(const Raster& row) {
    std::uint8_t alpha = 255;
    for (int x = 0; row.channels == 4 && x < row.cols; ++x)
        alpha &= row.data[4 * x + 3];
    return alpha == 255;
}

/// Makes planes of a large colour file, by calling fill(row, plane, target) with each row for each plane.
/// There are none for any other file, or for one with transparency, whose backdrop depends on all of it.
template <typename Fill>
std::vector<StoredPage> decode_png_planes(Bytes file, const FileLimits& limits, int count, Fill fill) {
    PngReadState state{.rest = file};
    const cv::Size size = begin_png(state, limits);
    if (!is_large_colour_png(state, size))
        return {};
    std::vector<StoredPage> planes(count);
    for (StoredPage& plane : planes)
        plane = png_page_of(state, Raster(size));
    const Raster row({size.width, 1}, png_get_channels(state.png, state.info));
    for (; state.rows_read < size.height; ++state.rows_read) {
        if (!state.jump.attempt([&] { png_read_row(state.png, row.data, nullptr); })) {
            for (StoredPage& plane : planes)
                mark_png_truncated(state, plane);
            break;
        }
        if (!is_opaque_row(row))
            return {};
        for (int plane = 0; plane < count; ++plane)
            fill(row, plane, planes[plane].pixels.row(state.rows_read));
    }
    return planes;
}

class PngDecoder : public Decoder {
public:
    PngDecoder(Bytes file, const FileLimits& limits) : file_(file), limits_(limits) {}

    StoredPage decode(int /*page*/, const DecodeHints& hints) const override {
        const auto fill_luma = [](const Raster& row, int /*plane*/, std::uint8_t* target) {
            simd::to_luma(row.data, row.channels, simd::bgr_luma_weights, row.cols, target);
        };
        if (hints.wanted == Pixels::grey)
            if (std::vector<StoredPage> luma = decode_png_planes(file_, limits_, 1, fill_luma); !luma.empty())
                return std::move(luma.front());
        return decode_whole_png(file_, limits_);
    }

    std::vector<Raster> skipped_chroma() const override {
        const auto fill_difference = [](const Raster& row, int plane, std::uint8_t* target) {
            fill_colour_difference(
                {row.data, row.cols, 1, row.channels == 4 ? PixelFormat::bgra : PixelFormat::bgr},
                outer_channels[plane], target);
        };
        std::vector<Raster> planes;
        for (const StoredPage& plane :
             decode_png_planes(file_, limits_, outer_channels.size(), fill_difference))
            planes.push_back(turn_upright(plane.pixels, plane.orientation));
        return planes;
    }

private:
    Bytes file_;
    FileLimits limits_;
};

} // namespace

std::unique_ptr<Decoder> open_png(Bytes file, const FileLimits& limits) {
    return std::make_unique<PngDecoder>(file, limits);
}

} // namespace guardbar
