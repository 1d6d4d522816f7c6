#pragma once

#include "input/video/ffmpeg/watchdog.hpp"

namespace guardbar::video::ffmpeg {

/// An open camera, file or stream.
struct Container {
    Owned<AVIOContext> bytes; ///< None for a camera or for RTSP, whose demuxers do their own reading.
    Owned<AVFormatContext> format;
    bool has_known_size = false; ///< The video itself, not a playlist of it, is so many bytes.
    bool is_snapshot = false;
    bool is_fragmented = false; ///< An MP4 that is known to be.
    bool is_cut_short = false;  ///< In a way that reading it will not show.

    bool is_format(std::string_view name) const { return format->iformat->name == name; }
};

/// Whether it reads JPEG, PNG or other picture files that simply follow each other.
bool reads_bare_pictures(const AVInputFormat& demuxer);

/// Reads no more of a live source than it takes to tell its format. The watchdog must outlive the result.
Container open_container(const CaptureRequest& request, Watchdog& watchdog);

} // namespace guardbar::video::ffmpeg
