#include "input/video/ffmpeg/errors.hpp"

#include <guardbar/error.hpp>

extern "C" {
#include <libavutil/error.h>
#include <libavutil/log.h>
}

#include <array>
#include <cstdarg>
#include <cstdio>
#include <mutex>
#include <utility>

namespace guardbar::video::ffmpeg {
namespace {

// Decoders log from threads of their own, so there is one record for the process.
struct LastError {
    std::mutex mutex;
    std::string text;
};

LastError& last_error() {
    static auto* record = new LastError; // never destroyed: a stalled capture may outlive main()
    return *record;
}

void record_error(void*, int level, const char* format, va_list arguments) {
    // HTTP says this of every answer with no stated length. One that does fall short also gives an error.
    if (level > AV_LOG_ERROR || std::string_view(format).starts_with("Stream ends prematurely"))
        return;
    std::array<char, 256> line{};
    std::vsnprintf(line.data(), line.size(), format, arguments);
    const std::string_view text = line.data();
    const std::lock_guard lock(last_error().mutex);
    last_error().text = text.substr(0, text.find_first_of("\r\n"));
}

} // namespace

void start_log() {
    static std::once_flag once;
    std::call_once(once, av_log_set_callback, record_error);
    take_logged_error();
}

std::string take_logged_error() {
    const std::lock_guard lock(last_error().mutex);
    return std::exchange(last_error().text, {});
}

std::string describe_error(int result) {
    std::string logged = take_logged_error();
    const bool vague = result == AVERROR_INVALIDDATA || result == AVERROR(EIO) || result == AVERROR(EINVAL) ||
                       result == AVERROR(EPERM); // a bare -1
    if (vague && !logged.empty())
        return logged;
    std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
    av_strerror(result, text.data(), text.size());
    return text.data();
}

void check(int result) {
    if (result < 0)
        throw Error(describe_error(result));
}

} // namespace guardbar::video::ffmpeg
