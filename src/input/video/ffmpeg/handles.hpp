#pragma once

extern "C" {
#include <libavcodec/avcodec.h>
#include <libavformat/avformat.h>
#include <libswscale/swscale.h>
}

#include <memory>
#include <new>

// Ownership of FFmpeg's objects.
namespace guardbar::video::ffmpeg {

struct Release {
    void operator()(AVCodecContext* codec) const { avcodec_free_context(&codec); }
    void operator()(AVFrame* frame) const { av_frame_free(&frame); }
    void operator()(AVIOContext* bytes) const { avio_close(bytes); }
    void operator()(AVPacket* packet) const { av_packet_free(&packet); }
    void operator()(SwsContext* scaler) const { sws_freeContext(scaler); }
    void operator()(AVFormatContext* container) const {
        if (container->iformat != nullptr)
            avformat_close_input(&container);
        else
            avformat_free_context(container);
    }
};

template <typename Object>
using Owned = std::unique_ptr<Object, Release>;

/// Takes what one of FFmpeg's allocating functions returned.
template <typename Object>
Owned<Object> own(Object* object) {
    if (object == nullptr)
        throw std::bad_alloc();
    return Owned<Object>(object);
}

} // namespace guardbar::video::ffmpeg
