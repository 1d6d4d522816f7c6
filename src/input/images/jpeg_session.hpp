#pragma once

#include "imaging/long_jump.hpp"
#include "input/images/decoder.hpp"

#include <jpeglib.h>

#include <array>

namespace guardbar {

/// One pass of libjpeg over a file, with its header read and checked.
class JpegSession {
public:
    JpegSession(Bytes file, const FileLimits& limits);
    ~JpegSession() { jpeg_destroy_decompress(&jpeg); }
    JpegSession(const JpegSession&) = delete;
    JpegSession& operator=(const JpegSession&) = delete;

    /// Runs calls into libjpeg, and throws if one fails.
    template <typename Step>
    void run(Step step) {
        if (!jump_.attempt(step))
            throw_corrupt("JPEG", truncated_ ? no_picture_cause : jump_.message());
    }

    int orientation() const;
    std::string warning() const;

    jpeg_decompress_struct jpeg{};

private:
    JpegSession();
    static void on_error(j_common_ptr common);
    static void on_message(j_common_ptr common, int level);
    static void on_progress(j_common_ptr common);
    static jvirt_barray_ptr request_blocks(j_common_ptr common, int pool, boolean zeroed, JDIMENSION columns,
                                           JDIMENSION rows, JDIMENSION rows_at_once);
    static JBLOCKARRAY access_blocks(j_common_ptr common, jvirt_barray_ptr blocks, JDIMENSION first_row,
                                     JDIMENSION rows, boolean writable);
    bool scan_is_unneeded() const;

    LongJump jump_;
    jpeg_error_mgr errors_{};
    jpeg_progress_mgr progress_{};
    jpeg_memory_mgr own_memory_{}; ///< libjpeg's own functions, of which two are wrapped.
    int planes_requested_ = 0;
    std::array<jvirt_barray_ptr, MAX_COMPONENTS> scratch_planes_{};
    bool truncated_ = false;
    bool damaged_ = false;
};

} // namespace guardbar
