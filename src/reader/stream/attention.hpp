#pragma once

#include "reader/judge/findings.hpp"
#include "reader/stream/scene_watch.hpp"

namespace guardbar::stream {

/// How much of a frame's search is worth its time.
enum class Look : std::uint8_t {
    glance, ///< For sharp linear codes, which do not change a scene as they come into focus.
    linear, ///< With the whole effort, but not for matrix codes.
    whole,
};

/// Most frames of a camera repeat a scene that holds no code. This decides which get less than a photo would.
class Attention {
public:
    /// `seconds` have passed since the last frame.
    Look look_for(const Pyramid& frame, double seconds);

    /// Takes note of a frame's findings, and of whether its unread bars may be those of a code.
    void note(std::span<const judge::Finding> findings, bool bars_are_promising);

    bool is_on_bars() const { return linear_frames_ > 0; }

private:
    SceneWatch scene_;
    int frames_since_whole_ = 0;
    double seconds_since_whole_ = 0;
    int linear_frames_ = 0; ///< So many more frames get that look at least,
    int whole_frames_ = 0;  ///< and so many this one.
};

} // namespace guardbar::stream
