#include "draw/synth/jpeg_round_trip.hpp"

#include <cstdio>
#include <cstdlib>
#include <memory>

#include <jpeglib.h>

namespace guardbar::synth {
namespace {

// With a picture of our own making, libjpeg can fail only for want of memory.
jpeg_error_mgr* throwing(jpeg_error_mgr& errors) {
    jpeg_std_error(&errors);
    errors.error_exit = [](j_common_ptr) { throw Error("not enough memory to compress a synthetic photo"); };
    return &errors;
}

std::vector<JSAMPROW> rows_of(SynthPhoto& photo) {
    std::vector<JSAMPROW> rows(photo.height);
    for (std::size_t y = 0; y < rows.size(); ++y)
        rows[y] = &photo.pixels[y * photo.width];
    return rows;
}

void compress(SynthPhoto& photo, int quality) {
    jpeg_error_mgr errors{};
    jpeg_compress_struct codec{.err = throwing(errors)};
    jpeg_create_compress(&codec);
    const std::unique_ptr<jpeg_compress_struct, void (*)(j_compress_ptr)> cleanup(&codec,
                                                                                  jpeg_destroy_compress);
    unsigned char* bytes = nullptr;
    unsigned long size = 0;
    jpeg_mem_dest(&codec, &bytes, &size);
    codec.image_width = photo.width;
    codec.image_height = photo.height;
    codec.input_components = 1;
    codec.in_color_space = JCS_GRAYSCALE;
    jpeg_set_defaults(&codec);
    jpeg_set_quality(&codec, quality, TRUE);
    jpeg_start_compress(&codec, TRUE);
    jpeg_write_scanlines(&codec, rows_of(photo).data(), photo.height);
    jpeg_finish_compress(&codec);
    const std::unique_ptr<unsigned char, void (*)(void*)> owner(bytes, std::free);
    photo.jpeg.assign(bytes, bytes + size);
}

void decompress(SynthPhoto& photo) {
    jpeg_error_mgr errors{};
    jpeg_decompress_struct codec{.err = throwing(errors)};
    jpeg_create_decompress(&codec);
    const std::unique_ptr<jpeg_decompress_struct, void (*)(j_decompress_ptr)> cleanup(
        &codec, jpeg_destroy_decompress);
    jpeg_mem_src(&codec, photo.jpeg.data(), photo.jpeg.size());
    jpeg_read_header(&codec, TRUE);
    jpeg_start_decompress(&codec);
    std::vector<JSAMPROW> rows = rows_of(photo);
    while (codec.output_scanline < codec.output_height)
        jpeg_read_scanlines(&codec, &rows[codec.output_scanline],
                            codec.output_height - codec.output_scanline);
}

} // namespace

void jpeg_round_trip(SynthPhoto& photo, int quality) {
    compress(photo, quality);
    decompress(photo);
}

} // namespace guardbar::synth
