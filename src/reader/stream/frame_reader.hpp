#pragma once

#include "reader/schedule/picture_scan.hpp"
#include "reader/stream/frame_stack.hpp"
#include "reader/stream/placement.hpp"
#include "reader/stream/scene_watch.hpp"

namespace guardbar::stream {

/// Reads each frame of a stream as a photo, and then with what the frames before it showed of the bars that
/// are still unread. Frames that only repeat a scene without promise get no more than a glance.
class FrameReader {
public:
    explicit FrameReader(ScanOptions options) : options_(std::move(options)) {}

    /// `seconds` have passed since the last one.
    ScanResult read(const ImageView& frame, double seconds);

private:
    /// Where a stack was given up, and for how many more frames none is started there.
    struct Barren {
        Point middle;
        int frames;
    };

    bool is_worth_a_scan(const Pyramid& frame, double seconds);
    void scan(const Pyramid& frame);
    void follow_stacks(const Pyramid& frame);
    void start_stacks(schedule::PictureScan& picture);
    void read_stacks(std::vector<judge::Finding>& findings);

    ScanOptions options_;
    SizeWatch size_;
    SceneWatch scene_;
    std::vector<judge::Finding> findings_; ///< Of the last frame that was scanned.
    int frames_unscanned_ = 0;
    double seconds_unscanned_ = 0;
    int attentive_frames_ = 0; ///< So many more are scanned whatever they show.
    int frames_to_notice_ = 0; ///< Until other formats are looked for again.
    std::vector<FrameStack> stacks_;
    std::vector<Barren> barren_;
};

} // namespace guardbar::stream
