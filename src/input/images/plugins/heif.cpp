// The primary picture of a HEIC or AVIF file. libheif applies the file's rotation and cropping.

#include "input/images/decoder.hpp"

#include <libheif/heif.h>

#include <algorithm>

namespace guardbar {
namespace {

void check_heif(const heif_error& result) {
    if (result.code != heif_error_Ok) {
        const std::string_view message = result.message;
        throw_corrupt("HEIF or AVIF", message.substr(0, message.find('\n')));
    }
}

template <typename Object, typename Release>
auto heif_owner(Object* object, Release release) {
    return std::unique_ptr<Object, Release>(object, release);
}

} // namespace

extern "C" void guardbar_decode_heif(Bytes file, const FileLimits& limits, StoredPage& page) {
    static const heif_error started = heif_init(nullptr);
    check_heif(started);
    const auto context = heif_owner(heif_context_alloc(), heif_context_free);
    // Files are already decoded side by side.
    heif_context_set_max_decoding_threads(context.get(), 0);
    check_heif(heif_context_read_from_memory_without_copy(context.get(), file.data(), file.size(), nullptr));

    heif_image_handle* primary = nullptr;
    check_heif(heif_context_get_primary_image_handle(context.get(), &primary));
    const auto handle = heif_owner(primary, heif_image_handle_release);
    checked_size(heif_image_handle_get_width(primary), heif_image_handle_get_height(primary), limits);
    // A small crop may hide a large picture.
    checked_size(std::max(heif_image_handle_get_ispe_width(primary), 1),
                 std::max(heif_image_handle_get_ispe_height(primary), 1), limits);

    const bool alpha = heif_image_handle_has_alpha_channel(primary) != 0;
    const auto options = heif_owner(heif_decoding_options_alloc(), heif_decoding_options_free);
    options->convert_hdr_to_8bit = 1;
    heif_image* decoded = nullptr;
    check_heif(heif_decode_image(primary, &decoded, heif_colorspace_RGB,
                                 alpha ? heif_chroma_interleaved_RGBA : heif_chroma_interleaved_RGB,
                                 options.get()));
    const auto image = heif_owner(decoded, heif_image_release);

    int stride = 0;
    std::uint8_t* plane = heif_image_get_plane(decoded, heif_channel_interleaved, &stride);
    if (plane == nullptr)
        throw_corrupt("HEIF or AVIF", "it holds no picture");
    const cv::Size size = checked_size(heif_image_get_width(decoded, heif_channel_interleaved),
                                       heif_image_get_height(decoded, heif_channel_interleaved), limits);
    page.pixels = Raster(size, alpha ? 4 : 3);
    for (int y = 0; y < size.height; ++y, plane += stride)
        std::copy_n(plane, page.pixels.row_bytes(), page.pixels.row(y));
    page.red_first = true;
}

} // namespace guardbar
