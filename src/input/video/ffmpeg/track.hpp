#pragma once

#include "input/video/ffmpeg/container.hpp"

namespace guardbar::video::ffmpeg {

/// A video with no frame rate gives that of its clock, which counts milliseconds or less.
inline constexpr double slowest_clock_rate = 1000;

/// The packets of a container's first video track, and what the container says of them.
class VideoTrack {
public:
    /// Throws Error if it is known that there is none.
    VideoTrack(Container container, Watchdog& watchdog);

    /// The next packet that holds anything, valid until the next call; null once no more will come.
    const AVPacket* next_packet();

    /// Null until there has been a packet: some containers name their tracks only as they go.
    const AVStream* stream() const { return stream_; }
    const Container& container() const { return container_; }

    bool has_known_length() const;
    bool has_clock() const;
    double frame_rate() const; ///< 0 if it is not given.
    int quarter_turns() const; ///< Clockwise, from 0 to 3, that make its frames upright.

    /// The last damage that was met, or nothing.
    const std::string& damage() const { return damage_; }

private:
    void choose_stream();
    void count_packet();
    bool can_go_on_after(int result);
    double seconds_left() const;
    bool ends_early() const;

    Container container_;
    Watchdog& watchdog_;
    Owned<AVPacket> packet_ = own(av_packet_alloc());
    AVStream* stream_ = nullptr;
    std::int64_t packets_ = 0;
    std::optional<double> first_time_; ///< In seconds.
    double seconds_read_ = 0;
    std::int64_t failed_at_ = -1; ///< The offset in bytes of the last failure,
    int failures_there_ = 0;      ///< and how many there have been since any progress.
    std::string damage_;
};

} // namespace guardbar::video::ffmpeg
