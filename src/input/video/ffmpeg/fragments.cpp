#include "input/video/ffmpeg/fragments.hpp"

#include <cstdio>
#include <string_view>

namespace guardbar::video::ffmpeg {

// ISO/IEC 14496-12, 4.2: a file is a row of boxes, each of which starts with its size and its type.
bool ends_in_fragment_header(AVIOContext* file) {
    constexpr std::int64_t header_bytes = 8;
    constexpr std::int64_t size_follows = 1; // in 64 bits, after the type
    const std::int64_t end = avio_size(file);
    bool is_cut = false;
    for (std::int64_t at = 0; end - at >= header_bytes && avio_seek(file, at, SEEK_SET) == at;) {
        std::int64_t size = avio_rb32(file);
        const bool is_fragment_header = avio_rl32(file) == MKTAG('m', 'o', 'o', 'f');
        if (size == size_follows)
            size = static_cast<std::int64_t>(avio_rb64(file));
        is_cut = is_fragment_header && size > end - at;
        if (size < header_bytes || size > end - at)
            break;
        at += size;
    }
    avio_seek(file, 0, SEEK_SET);
    return is_cut;
}

bool header_announced_fragments(const AVIOContext& stream) {
    const std::string_view read(reinterpret_cast<const char*>(stream.buffer), stream.buf_ptr - stream.buffer);
    return read.find("mvex") != std::string_view::npos; // 8.8.1, the Movie Extends Box
}

} // namespace guardbar::video::ffmpeg
