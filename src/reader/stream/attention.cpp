#include "reader/stream/attention.hpp"

namespace guardbar::stream {
namespace {

// A scene that stays the same gets a whole look after so many frames or seconds, as its focus or light may
// drift.
constexpr int frames_per_whole_look = 8;
constexpr double seconds_per_whole_look = 0.25;
// A code that is barely readable shows its promise only in one frame of several.
constexpr int frames_after_promise = 10;

} // namespace

Look Attention::look_for(const Pyramid& frame, double seconds) {
    linear_frames_ = std::max(linear_frames_ - 1, 0);
    whole_frames_ = std::max(whole_frames_ - 1, 0);
    seconds_since_whole_ += seconds;
    if (!scene_.shows_news(frame) && whole_frames_ == 0 && ++frames_since_whole_ < frames_per_whole_look &&
        seconds_since_whole_ < seconds_per_whole_look)
        return is_on_bars() ? Look::linear : Look::glance;
    frames_since_whole_ = 0;
    seconds_since_whole_ = 0;
    return Look::whole;
}

void Attention::note(std::span<const judge::Finding> findings, bool bars_are_promising) {
    if (bars_are_promising)
        linear_frames_ = frames_after_promise;
    for (const judge::Finding& finding : findings)
        if (finding.is_matrix || finding.other_format)
            whole_frames_ = frames_after_promise;
        else if (finding.value)
            linear_frames_ = frames_after_promise;
}

} // namespace guardbar::stream
