#include "input/video/ffmpeg/container.hpp"

#include "input/video/ffmpeg/errors.hpp"
#include "input/video/ffmpeg/fragments.hpp"

#include <guardbar/error.hpp>

extern "C" {
#include <libavdevice/avdevice.h>
#include <libavutil/avstring.h>
#include <libavutil/opt.h>
}

#include <map>
#include <mutex>

namespace guardbar::video::ffmpeg {
namespace {

// A track of an unknown kind holds back all others while it is probed, by default for 2,500 packets.
constexpr int most_probed_packets = 32;
constexpr int largest_rate_term = 100'000; // enough for 30000/1001

using Settings = std::map<std::string, std::string>;

// Calls one of FFmpeg's opening functions with the settings as its dictionary.
template <typename Open>
int open_with(const Settings& settings, Open open) {
    AVDictionary* dictionary = nullptr;
    for (const auto& [name, value] : settings)
        av_dict_set(&dictionary, name.c_str(), value.c_str(), 0);
    const int result = open(&dictionary);
    av_dict_free(&dictionary);
    return result;
}

const AVInputFormat* camera_demuxer() {
    static std::once_flag once;
    std::call_once(once, avdevice_register_all);
    return av_find_input_format("video4linux2");
}

int open_demuxer(Container& container, const std::string& address, const AVInputFormat* demuxer,
                 const Settings& settings, Watchdog& watchdog) {
    AVFormatContext* format = own(avformat_alloc_context()).release(); // a failed opening frees it
    format->pb = container.bytes.get();
    format->interrupt_callback = watchdog.callback();
    if (demuxer == camera_demuxer())
        format->flags |= AVFMT_FLAG_NONBLOCK; // or no timeout could end a wait for the driver
    const int result = open_with(settings, [&](AVDictionary** options) {
        return avformat_open_input(&format, address.c_str(), demuxer, options);
    });
    container.format.reset(format);
    return result;
}

Container open_camera(const CaptureRequest& request, Watchdog& watchdog) {
    const AVInputFormat* const demuxer = camera_demuxer();
    if (demuxer == nullptr)
        throw Error("this build of FFmpeg has no Video4Linux");
    const AVRational rate = av_d2q(request.frame_rate, largest_rate_term);
    Settings settings = {
        {"video_size", std::to_string(request.size.width) + "x" + std::to_string(request.size.height)},
        {"framerate", std::to_string(rate.num) + "/" + std::to_string(rate.den)},
        {"input_format", "mjpeg"}, // uncompressed, 1280x720 crosses USB 2 at only 10 frames a second
    };
    Container container;
    int result = open_demuxer(container, request.address, demuxer, settings, watchdog);
    if (result < 0) {
        settings.erase("input_format");
        result = open_demuxer(container, request.address, demuxer, settings, watchdog);
    }
    if (result == AVERROR(EINVAL))
        throw Error("the camera offers no picture format that can be read");
    check(result);
    watchdog.note_answer();
    return container;
}

// Only the scheme is shown to FFmpeg, so that the rest of the address cannot sway it.
const AVInputFormat* demuxer_for_scheme(const std::string& address) {
    const std::string scheme = address.substr(0, address.find(':') + 1);
    const AVProbeData name_alone{.filename = scheme.c_str()};
    return av_probe_input_format(&name_alone, 0);
}

Container open_session(const std::string& address, const AVInputFormat* demuxer, Watchdog& watchdog) {
    // Over UDP, a lost packet smears the picture until the next key frame, and a hang-up goes unnoticed.
    const Settings settings = {{"rtsp_flags", "prefer_tcp"}, {"allowed_media_types", "video+data"}};
    Container container;
    check(open_demuxer(container, address, demuxer, settings, watchdog));
    watchdog.note_answer();
    return container;
}

bool has_media_type(AVIOContext* bytes, const char* start) {
    std::uint8_t* type = nullptr;
    av_opt_get(bytes, "mime_type", AV_OPT_SEARCH_CHILDREN, &type);
    const bool matches = type != nullptr && av_stristart(reinterpret_cast<char*>(type), start, nullptr) != 0;
    av_free(type);
    return matches;
}

const AVInputFormat* demuxer_for_content(AVIOContext* bytes, const std::string& address) {
    if (has_media_type(bytes, "multipart/x-mixed-replace"))
        return av_find_input_format("mpjpeg");
    const AVInputFormat* demuxer = nullptr;
    check(av_probe_input_buffer2(bytes, &demuxer, address.c_str(), nullptr, 0, 0));
    // This one is chosen by the name alone, which it then takes for a pattern of pictures' names.
    if (demuxer == av_find_input_format("image2")) {
        demuxer = nullptr;
        check(av_probe_input_buffer2(bytes, &demuxer, "", nullptr, 0, 0));
    }
    return demuxer;
}

Container open_bytes(const std::string& address, Watchdog& watchdog) {
    const AVIOInterruptCB interrupt = watchdog.callback();
    AVIOContext* bytes = nullptr;
    check(open_with({{"overrun_nonfatal", "1"}}, [&](AVDictionary** options) { // of UDP's buffer
        return avio_open2(&bytes, address.c_str(), AVIO_FLAG_READ, &interrupt, options);
    }));
    Container container{.bytes = own(bytes)};
    const auto listening = watchdog.listen_to(bytes);
    const AVInputFormat* const demuxer = demuxer_for_content(bytes, address);
    const bool is_mp4 = demuxer == av_find_input_format("mp4");
    container.is_cut_short =
        address.starts_with("file:") && bytes->seekable != 0 && is_mp4 && ends_in_fragment_header(bytes);
    if (container.is_cut_short)
        bytes->seekable = 0; // so that it is read fragment by fragment, as a stream is
    // Unless it is told to read in blocks, such a demuxer asks first for the size of the whole.
    const Settings settings = reads_bare_pictures(*demuxer) ? Settings{{"frame_size", "4096"}} : Settings{};
    check(open_demuxer(container, address, demuxer, settings, watchdog));
    watchdog.note_answer();

    container.is_fragmented = is_mp4 && header_announced_fragments(*bytes);
    container.is_snapshot = has_media_type(bytes, "image/jpeg") || has_media_type(bytes, "image/png");
    const bool is_playlist =
        container.is_format("hls") || container.is_format("dash") || container.is_format("sdp");
    // Some cameras give their endless stream a length, for the sake of clients that want one.
    container.has_known_size = !is_playlist && !has_media_type(bytes, "multipart/") && avio_size(bytes) > 0;
    // This reads up to 5 s ahead to learn the frame rate, which a live source would make us wait for.
    if (container.has_known_size)
        avformat_find_stream_info(container.format.get(), nullptr);
    else
        container.format->max_probe_packets = most_probed_packets;
    return container;
}

} // namespace

bool reads_bare_pictures(const AVInputFormat& demuxer) {
    return std::string_view(demuxer.name).ends_with("_pipe");
}

Container open_container(const CaptureRequest& request, Watchdog& watchdog) {
    if (request.camera)
        return open_camera(request, watchdog);
    if (const AVInputFormat* demuxer = demuxer_for_scheme(request.address))
        return open_session(request.address, demuxer, watchdog);
    return open_bytes(request.address, watchdog);
}

} // namespace guardbar::video::ffmpeg
