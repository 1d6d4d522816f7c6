#include "imaging/png_writer.hpp"

#include "imaging/long_jump.hpp"

#include <guardbar/error.hpp>

#include <opencv2/core/mat.hpp>
#include <png.h>
#include <zlib.h>

#include <cmath>

namespace guardbar {
namespace {

constexpr double metres_per_inch = 0.0254;

struct PngWriteState {
    LongJump jump;
    std::string bytes;
    png_structp png = png_create_write_struct(
        PNG_LIBPNG_VER_STRING, &jump,
        [](png_structp from, const char* text) {
            static_cast<LongJump*>(png_get_error_ptr(from))->fail(text);
        },
        [](png_structp, const char*) {});
    png_infop info = png_create_info_struct(png);

    ~PngWriteState() { png_destroy_write_struct(&png, &info); }
};

void append_png_bytes(png_structp png, png_bytep data, std::size_t size) {
    static_cast<std::string*>(png_get_io_ptr(png))->append(reinterpret_cast<const char*>(data), size);
}

void write_png(png_structp png, png_infop info, const cv::Mat& image, const PngOptions& options) {
    const int colour_type = image.channels() == 1   ? PNG_COLOR_TYPE_GRAY
                            : image.channels() == 3 ? PNG_COLOR_TYPE_RGB
                                                    : PNG_COLOR_TYPE_RGBA;
    png_set_IHDR(png, info, image.cols, image.rows, 8, colour_type, PNG_INTERLACE_NONE,
                 PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
    if (options.dpi > 0) {
        const auto pixels_per_metre = static_cast<png_uint_32>(std::lround(options.dpi / metres_per_inch));
        png_set_pHYs(png, info, pixels_per_metre, pixels_per_metre, PNG_RESOLUTION_METER);
    }
    // Bars repeat from row to row, so the difference from the row above packs best and costs least.
    png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_UP);
    if (options.fast)
        png_set_compression_strategy(png, Z_RLE);
    png_write_info(png, info);
    png_set_bgr(png);
    for (int y = 0; y < image.rows; ++y)
        png_write_row(png, image.ptr(y));
    png_write_end(png, info);
}

} // namespace

std::string encode_png(const cv::Mat& image, const PngOptions& options) {
    if (image.empty() || (image.type() != CV_8UC1 && image.type() != CV_8UC3 && image.type() != CV_8UC4))
        throw Error("a PNG needs 8-bit grey, BGR or BGRA pixels");
    PngWriteState state;
    if (state.info == nullptr)
        throw std::bad_alloc();
    png_set_write_fn(state.png, &state.bytes, append_png_bytes, [](png_structp) {});
    if (!state.jump.attempt([&] { write_png(state.png, state.info, image, options); }))
        throw Error("cannot make a PNG: " + state.jump.message());
    return std::move(state.bytes);
}

} // namespace guardbar
