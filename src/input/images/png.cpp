#include "imaging/long_jump.hpp"
#include "input/images/decoder.hpp"
#include "input/images/orientation.hpp"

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

} // namespace

StoredPage decode_png(Bytes file, const FileLimits& limits) {
    PngReadState state{.rest = file};
    if (state.info == nullptr)
        throw std::bad_alloc();
    if (!state.jump.attempt([&] { read_png_header(state); }))
        throw_corrupt("PNG", state.jump.message());
    const cv::Size size = checked_size(png_get_image_width(state.png, state.info),
                                       png_get_image_height(state.png, state.info), limits);
    if (!state.jump.attempt([&] { choose_png_layout(state); }))
        throw_corrupt("PNG", state.jump.message());

    const Depth depth = png_get_bit_depth(state.png, state.info) == 16 ? Depth::word : Depth::byte;
    StoredPage page{.pixels = Raster(size, png_get_channels(state.png, state.info), depth),
                    .orientation = png_orientation(state),
                    .dpi = dots_an_inch(png_get_x_pixels_per_meter(state.png, state.info),
                                        png_get_y_pixels_per_meter(state.png, state.info), metres_an_inch)};
    if (state.jump.attempt([&] { read_png_rows(state, page.pixels); }))
        return page;
    if (!state.truncated || state.rows_read == 0)
        throw_corrupt("PNG", state.jump.message());
    mark_truncated(page, state.rows_read);
    return page;
}

} // namespace guardbar
