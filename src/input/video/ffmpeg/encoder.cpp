#include "input/video/ffmpeg/converter.hpp"
#include "input/video/ffmpeg/errors.hpp"
#include "input/video/plugins.hpp"

#include <guardbar/error.hpp>

namespace guardbar::video::ffmpeg {
namespace {

constexpr int quantizer = 3;               // from 1 to 31; at 3, bars of two pixels keep their edges
constexpr int largest_clock_term = 65'535; // MPEG-4 holds its clock's rate in 16 bits

class FfmpegEncoder final : public Encoder {
public:
    explicit FfmpegEncoder(const EncoderRequest& request) {
        start_log();
        AVFormatContext* format = nullptr;
        check(avformat_alloc_output_context2(&format, nullptr, request.container.c_str(), nullptr));
        format_ = own(format);
        format->flags |= AVFMT_FLAG_BITEXACT; // no random identifiers, so that a seed always gives one file
        open_codec(request);

        stream_ = avformat_new_stream(format, nullptr);
        if (stream_ == nullptr)
            throw std::bad_alloc();
        stream_->time_base = codec_->time_base;
        stream_->avg_frame_rate = codec_->framerate;
        check(avcodec_parameters_from_context(stream_->codecpar, codec_.get()));
        check(avio_open(&format->pb, request.address.c_str(), AVIO_FLAG_WRITE));
        bytes_.reset(format->pb);
        check(avformat_write_header(format, nullptr));

        frame_->format = codec_->pix_fmt;
        frame_->width = codec_->width;
        frame_->height = codec_->height;
        frame_->quality = codec_->global_quality;
        check(av_frame_get_buffer(frame_.get(), 0));
    }

    void write(const cv::Mat& frame, std::int64_t slot) override {
        check(av_frame_make_writable(frame_.get()));
        converter_.from_bgr(frame, *frame_);
        frame_->pts = slot;
        encode(frame_.get());
    }

    void finish() override {
        encode(nullptr);
        check(av_write_trailer(format_.get()));
        format_->pb = nullptr;
        check(avio_close(bytes_.release()));
    }

private:
    void open_codec(const EncoderRequest& request) {
        const AVCodec* const codec = avcodec_find_encoder_by_name(request.codec.c_str());
        if (codec == nullptr)
            throw Error("this build of FFmpeg cannot encode " + request.codec);
        codec_ = own(avcodec_alloc_context3(codec));
        codec_->width = request.size.width;
        codec_->height = request.size.height;
        codec_->pix_fmt = codec->id == AV_CODEC_ID_MJPEG ? AV_PIX_FMT_YUVJ420P : AV_PIX_FMT_YUV420P;
        codec_->framerate = av_d2q(request.frame_rate, largest_clock_term);
        codec_->time_base = av_inv_q(codec_->framerate);
        codec_->flags |= AV_CODEC_FLAG_QSCALE;
        codec_->global_quality = quantizer * FF_QP2LAMBDA;
        if ((format_->oformat->flags & AVFMT_GLOBALHEADER) != 0)
            codec_->flags |= AV_CODEC_FLAG_GLOBAL_HEADER;
        check(avcodec_open2(codec_.get(), codec, nullptr));
    }

    // A null frame brings out the packets that the codec held back.
    void encode(const AVFrame* frame) {
        check(avcodec_send_frame(codec_.get(), frame));
        while (true) {
            const int result = avcodec_receive_packet(codec_.get(), packet_.get());
            if (result == AVERROR(EAGAIN) || result == AVERROR_EOF)
                return;
            check(result);
            packet_->duration = 1;
            av_packet_rescale_ts(packet_.get(), codec_->time_base, stream_->time_base);
            check(av_interleaved_write_frame(format_.get(), packet_.get()));
        }
    }

    Owned<AVIOContext> bytes_;
    Owned<AVFormatContext> format_;
    Owned<AVCodecContext> codec_;
    AVStream* stream_ = nullptr;
    Owned<AVFrame> frame_ = own(av_frame_alloc());
    Owned<AVPacket> packet_ = own(av_packet_alloc());
    ColorConverter converter_;
};

} // namespace

extern "C" Encoder* guardbar_open_encoder(const EncoderRequest& request) {
    return new FfmpegEncoder(request);
}

} // namespace guardbar::video::ffmpeg
