#include "input/video/ffmpeg/track.hpp"

#include "input/video/ffmpeg/errors.hpp"

#include <guardbar/error.hpp>

extern "C" {
#include <libavutil/display.h>
}

#include <algorithm>
#include <cmath>
#include <span>
#include <thread>

namespace guardbar::video::ffmpeg {
namespace {

constexpr std::chrono::milliseconds poll_pause(2); // a small part of any camera's frame interval
constexpr int most_failures_in_place = 100;        // a demuxer that can recover does so in a few tries
constexpr double length_tolerance_seconds = 2;     // sound and picture seldom end together
// AVI that is written as a stream claims 2^30 frames, which would be over a year's.
constexpr std::int64_t endless_frame_count = 1 << 30;

bool is_moving_picture(const AVStream* stream) {
    return stream->codecpar->codec_type == AVMEDIA_TYPE_VIDEO &&
           (stream->disposition & AV_DISPOSITION_ATTACHED_PIC) == 0;
}

const std::uint8_t* display_matrix(const AVStream* stream) {
#if LIBAVCODEC_VERSION_INT >= AV_VERSION_INT(60, 31, 100)
    const AVPacketSideData* const data = av_packet_side_data_get(
        stream->codecpar->coded_side_data, stream->codecpar->nb_coded_side_data, AV_PKT_DATA_DISPLAYMATRIX);
    return data != nullptr ? data->data : nullptr;
#else
    return av_stream_get_side_data(stream, AV_PKT_DATA_DISPLAYMATRIX, nullptr);
#endif
}

} // namespace

VideoTrack::VideoTrack(Container container, Watchdog& watchdog)
    : container_(std::move(container)), watchdog_(watchdog) {
    choose_stream();
    const bool may_gain_tracks =
        !container_.has_known_size && (container_.format->ctx_flags & AVFMTCTX_NOHEADER) != 0;
    if (stream_ == nullptr && !may_gain_tracks)
        throw Error("it has no video track");
    if (container_.is_cut_short)
        damage_ = "it ends in the header of a fragment";
}

const AVPacket* VideoTrack::next_packet() {
    while (!watchdog_.must_stop()) {
        av_packet_unref(packet_.get());
        const int result = av_read_frame(container_.format.get(), packet_.get());
        if (result < 0 && !can_go_on_after(result))
            break;
        if (result < 0)
            continue;
        failures_there_ = 0;
        if (stream_ == nullptr)
            choose_stream();
        // A camera hands over an empty buffer for a frame that it lost. To a decoder that would mean the end.
        if (stream_ == nullptr || packet_->stream_index != stream_->index || packet_->size == 0)
            continue;
        // In a transport stream, the mark means only that a counter skipped, as where two were joined.
        if ((packet_->flags & AV_PKT_FLAG_CORRUPT) != 0 && !container_.is_format("mpegts"))
            damage_ = "a frame is incomplete";
        count_packet();
        return packet_.get();
    }
    return nullptr;
}

void VideoTrack::choose_stream() {
    const std::span streams(container_.format->streams, container_.format->nb_streams);
    const auto first = std::find_if(streams.begin(), streams.end(), is_moving_picture);
    if (first == streams.end())
        return;
    stream_ = *first;
    for (AVStream* other : streams)
        if (other != stream_)
            other->discard = AVDISCARD_ALL;
}

void VideoTrack::count_packet() {
    ++packets_;
    if (packet_->pts == AV_NOPTS_VALUE)
        return;
    const double time = static_cast<double>(packet_->pts) * av_q2d(stream_->time_base);
    first_time_ = first_time_.value_or(time);
    seconds_read_ = time - *first_time_;
}

bool VideoTrack::can_go_on_after(int result) {
    if (result == AVERROR(EAGAIN)) {
        std::this_thread::sleep_for(poll_pause);
        return true;
    }
    AVIOContext* const bytes = container_.bytes.get();
    const bool has_failed = bytes != nullptr && bytes->error < 0;
    // With no size to go by, a server's hanging up is the end, which may have come too soon.
    if (!container_.has_known_size && (has_failed || (bytes == nullptr && result == AVERROR_EOF))) {
        if (has_known_length() && ends_early())
            damage_ = "it ends early";
        return false;
    }
    if (has_failed)
        damage_ = describe_error(bytes->error);
    if (result == AVERROR_EOF || result == AVERROR_EXIT || result == AVERROR(ENODEV))
        return false;
    damage_ = describe_error(result);
    const std::int64_t offset = bytes != nullptr ? avio_tell(bytes) : 0;
    failures_there_ = offset > failed_at_ ? 1 : failures_there_ + 1;
    failed_at_ = std::max(failed_at_, offset);
    return failures_there_ < most_failures_in_place;
}

double VideoTrack::seconds_left() const {
    return static_cast<double>(container_.format->duration) / AV_TIME_BASE - seconds_read_;
}

bool VideoTrack::ends_early() const {
    return stream_ != nullptr && stream_->nb_frames > 0 ? packets_ < stream_->nb_frames
                                                        : seconds_left() > length_tolerance_seconds;
}

bool VideoTrack::has_known_length() const {
    if (container_.has_known_size)
        return true;
    // The header of a fragmented MP4 may count the frames of its first fragment.
    if (container_.is_fragmented)
        return false;
    if (stream_ != nullptr && stream_->nb_frames > 0)
        return packets_ <= stream_->nb_frames && stream_->nb_frames < endless_frame_count;
    return container_.format->duration > 0 && seconds_left() > -length_tolerance_seconds &&
           container_.format->iformat != av_find_input_format("mp4");
}

bool VideoTrack::has_clock() const {
    // For a run of bare pictures, FFmpeg makes up times at 25 frames a second.
    const AVInputFormat& demuxer = *container_.format->iformat;
    return (demuxer.flags & AVFMT_NOTIMESTAMPS) == 0 && !reads_bare_pictures(demuxer);
}

double VideoTrack::frame_rate() const {
    if (stream_ == nullptr)
        return 0;
    const double guess = av_q2d(av_guess_frame_rate(container_.format.get(), stream_, nullptr));
    if (guess > 0 && guess < slowest_clock_rate)
        return guess;
    const double mean = av_q2d(stream_->avg_frame_rate);
    const bool is_counted = stream_->nb_frames > 0 && mean == slowest_clock_rate; // a high-speed camera's
    return mean > 0 && (mean < slowest_clock_rate || is_counted) ? mean : 0;
}

int VideoTrack::quarter_turns() const {
    const std::uint8_t* const matrix = stream_ != nullptr ? display_matrix(stream_) : nullptr;
    if (matrix == nullptr)
        return 0;
    const double anticlockwise = av_display_rotation_get(reinterpret_cast<const std::int32_t*>(matrix));
    return std::isnan(anticlockwise) ? 0 : (4 - static_cast<int>(std::lround(anticlockwise / 90))) % 4;
}

} // namespace guardbar::video::ffmpeg
