#pragma once

#include "reader/schedule/picture_scan.hpp"
#include "reader/stream/attention.hpp"
#include "reader/stream/frame_stack.hpp"
#include "reader/stream/placement.hpp"

namespace guardbar::stream {

/// Reads each frame of a stream as a photo, and then with what the frames before it showed of the bars that
/// are still unread. Frames that only repeat a scene without promise get less; see Attention.
class FrameReader {
public:
    explicit FrameReader(ScanOptions options) : options_(std::move(options)) {}

    /// `seconds` have passed since the last one. While an item is followed, its bars must be seen in every
    /// frame, lest it be taken for gone.
    ScanResult read(const ImageView& frame, double seconds, bool follows_item);

private:
    /// Where a stack was given up, and for how many more frames none is started there.
    struct Barren {
        Point middle;
        int frames;
    };

    ScanOptions linear_options() const;
    bool glance_reads(const Pyramid& frame) const;
    bool scan(const Pyramid& frame, Look look);
    void follow_stacks(const Pyramid& frame);
    void start_stacks(schedule::PictureScan& picture, bool is_promising);
    void read_stacks(std::vector<judge::Finding>& findings);

    ScanOptions options_;
    SizeWatch size_;
    Attention attention_;
    std::vector<judge::Finding> findings_; ///< Of the last frame that was scanned.
    int frames_to_notice_ = 0;             ///< Until other formats are looked for again.
    std::vector<FrameStack> stacks_;
    std::vector<Barren> barren_;
};

} // namespace guardbar::stream
