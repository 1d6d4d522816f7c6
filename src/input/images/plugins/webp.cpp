// A WebP picture, or the first frame of an animation.

#include "input/images/decoder.hpp"
#include "input/images/orientation.hpp"

#include <webp/decode.h>
#include <webp/demux.h>

namespace guardbar {
namespace {

using WebpChunks = std::unique_ptr<WebPDemuxer, decltype(&WebPDemuxDelete)>;

Bytes first_webp_frame(const WebpChunks& chunks) {
    WebPIterator frame{};
    if (!chunks || WebPDemuxGetFrame(chunks.get(), 1, &frame) == 0)
        throw_corrupt("WebP", "its header is damaged or cut short");
    const Bytes bytes(frame.fragment.bytes, frame.fragment.size);
    WebPDemuxReleaseIterator(&frame);
    return bytes;
}

int webp_orientation(const WebpChunks& chunks) {
    WebPChunkIterator exif{};
    if (WebPDemuxGetChunk(chunks.get(), "EXIF", 1, &exif) == 0)
        return 1;
    const int orientation = exif_orientation({exif.chunk.bytes, exif.chunk.size});
    WebPDemuxReleaseChunkIterator(&exif);
    return orientation;
}

} // namespace

extern "C" void guardbar_decode_webp(Bytes file, const FileLimits& limits, StoredPage& page) {
    const WebPData data{file.data(), file.size()};
    WebPDemuxState state{};
    const WebpChunks chunks(WebPDemuxPartial(&data, &state), WebPDemuxDelete);
    const Bytes frame = first_webp_frame(chunks);
    WebPBitstreamFeatures features{};
    if (WebPGetFeatures(frame.data(), frame.size(), &features) != VP8_STATUS_OK)
        throw_corrupt("WebP", "its header is damaged or cut short");
    page.orientation = webp_orientation(chunks);
    page.pixels =
        Raster(checked_size(features.width, features.height, limits), features.has_alpha != 0 ? 4 : 3);
    const Raster& pixels = page.pixels;

    // The incremental decoder keeps the rows that a truncated file holds.
    const std::unique_ptr<WebPIDecoder, decltype(&WebPIDelete)> decoder(
        WebPINewRGB(features.has_alpha != 0 ? MODE_BGRA : MODE_BGR, pixels.data,
                    pixels.row_bytes() * pixels.rows, static_cast<int>(pixels.stride)),
        WebPIDelete);
    const VP8StatusCode status = WebPIUpdate(decoder.get(), frame.data(), frame.size());
    if (status == VP8_STATUS_OK)
        return;
    if (status != VP8_STATUS_SUSPENDED || state == WEBP_DEMUX_DONE)
        throw_corrupt("WebP", "its picture data is damaged");
    int rows = 0;
    if (WebPIDecGetRGB(decoder.get(), &rows, nullptr, nullptr, nullptr) == nullptr || rows == 0)
        throw_corrupt("WebP", no_picture_cause);
    mark_truncated(page, rows);
}

} // namespace guardbar
