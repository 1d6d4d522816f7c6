#pragma once

#include "reader/schedule/picture_scan.hpp"
#include "reader/stream/placement.hpp"
#include "reader/stream/profile_stack.hpp"

namespace guardbar::stream {

/// Reads each frame of a stream, with what the frames before it showed of the bars that are still unread, and
/// within a budget of work.
class FrameReader {
public:
    explicit FrameReader(const ScanOptions& options);

    ScanResult read(const ImageView& frame);

private:
    struct Followed {
        ProfileStack stack;
        Point place;
        int frames_unseen = 0;
    };

    void stack_candidates(schedule::PictureScan& picture);
    void read_stacks(schedule::PictureScan& picture);

    ScanOptions options_;
    SizeWatch size_;
    std::vector<Followed> followed_;
    float frame_savings_; ///< The work that fits of single frames may spend,
    float stack_savings_; ///< and fits of stacks. Both may be in debt.
};

} // namespace guardbar::stream
