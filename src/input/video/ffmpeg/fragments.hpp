#pragma once

#include "input/video/ffmpeg/handles.hpp"

namespace guardbar::video::ffmpeg {

/// Whether an MP4 file stops in the middle of a fragment's header. FFmpeg either refuses such a file whole,
/// or takes it for complete. The file is left at its start.
bool ends_in_fragment_header(AVIOContext* file);

/// Whether the MP4 header that was just read says that fragments follow, which FFmpeg keeps to itself. Only
/// its end, where that is said, is still at hand, so a no is not certain.
bool header_announced_fragments(const AVIOContext& stream);

} // namespace guardbar::video::ffmpeg
