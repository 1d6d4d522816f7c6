// The first frame of a GIF file.

#include "input/images/decoder.hpp"

#include <gif_lib.h>

#include <algorithm>
#include <array>
#include <cstring>

namespace guardbar {
namespace {

struct GifCloser {
    void operator()(GifFileType* gif) const { DGifCloseFile(gif, nullptr); }
};

int take_gif_bytes(GifFileType* gif, GifByteType* target, int wanted) {
    Bytes& rest = *static_cast<Bytes*>(gif->UserData);
    const std::size_t size = std::min<std::size_t>(wanted, rest.size());
    std::memcpy(target, rest.data(), size);
    rest = rest.subspan(size);
    return static_cast<int>(size);
}

[[noreturn]] void throw_gif_error(int code) {
    const char* cause = code == D_GIF_ERR_READ_FAILED ? no_picture_cause : GifErrorString(code);
    throw_corrupt("GIF", cause != nullptr ? cause : "it holds no picture");
}

/// Reads up to the first frame's pixels, and returns its transparent palette entry.
int seek_first_frame(GifFileType* gif) {
    const auto check = [&](bool good) {
        if (!good)
            throw_gif_error(gif->Error);
    };
    GraphicsControlBlock control{.TransparentColor = NO_TRANSPARENT_COLOR};
    GifRecordType record = UNDEFINED_RECORD_TYPE;
    while (DGifGetRecordType(gif, &record) == GIF_OK && record == EXTENSION_RECORD_TYPE) {
        int code = 0;
        GifByteType* block = nullptr;
        check(DGifGetExtension(gif, &code, &block) == GIF_OK);
        if (code == GRAPHICS_EXT_FUNC_CODE && block != nullptr)
            DGifExtensionToGCB(block[0], block + 1, &control);
        while (block != nullptr)
            check(DGifGetExtensionNext(gif, &block) == GIF_OK);
    }
    check(record == IMAGE_DESC_RECORD_TYPE && DGifGetImageDesc(gif) == GIF_OK);
    return control.TransparentColor;
}

std::array<cv::Vec4b, 256> gif_palette(const GifFileType& gif, int transparent) {
    const ColorMapObject* map = gif.Image.ColorMap != nullptr ? gif.Image.ColorMap : gif.SColorMap;
    if (map == nullptr)
        throw_corrupt("GIF", "it has no palette");
    std::array<cv::Vec4b, 256> palette{};
    for (int i = 0; i < std::min(map->ColorCount, 256); ++i)
        palette[i] = cv::Vec4b(map->Colors[i].Blue, map->Colors[i].Green, map->Colors[i].Red,
                               i == transparent ? 0 : 255);
    return palette;
}

std::vector<int> gif_row_order(const GifImageDesc& frame) {
    struct Pass {
        int first;
        int step;
    };
    const auto passes =
        frame.Interlace ? std::vector<Pass>{{0, 8}, {4, 8}, {2, 4}, {1, 2}} : std::vector<Pass>{{0, 1}};
    std::vector<int> order;
    for (const Pass& pass : passes)
        for (int y = pass.first; y < frame.Height; y += pass.step)
            order.push_back(y);
    return order;
}

} // namespace

extern "C" void guardbar_decode_gif(Bytes file, const FileLimits& limits, StoredPage& page) {
    int failure = 0;
    const std::unique_ptr<GifFileType, GifCloser> gif(DGifOpen(&file, take_gif_bytes, &failure));
    if (!gif)
        throw_gif_error(failure);
    const int transparent = seek_first_frame(gif.get());
    const std::array<cv::Vec4b, 256> palette = gif_palette(*gif, transparent);
    const GifImageDesc& frame = gif->Image;
    checked_size(frame.Width, frame.Height, limits);
    page.pixels = Raster(checked_size(std::max(gif->SWidth, frame.Left + frame.Width),
                                      std::max(gif->SHeight, frame.Top + frame.Height), limits),
                         4);
    std::fill_n(page.pixels.data, page.pixels.row_bytes() * page.pixels.rows, 0);
    std::vector<GifPixelType> indices(frame.Width);
    for (const int y : gif_row_order(frame)) {
        if (DGifGetLine(gif.get(), indices.data(), frame.Width) != GIF_OK) {
            if (y == 0 || !file.empty())
                throw_gif_error(gif->Error);
            page.warning = truncated_warning;
            return;
        }
        std::ranges::transform(indices, page.pixels.row<cv::Vec4b>(frame.Top + y) + frame.Left,
                               [&](GifPixelType index) { return palette[index]; });
    }
}

} // namespace guardbar
