#include "input/video/video_file.hpp"

#include "imaging/imgproc.hpp"

#include "input/video/source.hpp"
#include "platform/plugin.hpp"

#include <guardbar/error.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <cstring>
#include <utility>

namespace guardbar::video {
namespace {

// For a source that gives no rate, in frames a second. Slots that no frame falls in cost next to nothing.
constexpr double rate_for_uneven_frames = 60;
// Frames that crowd together take the next free slots, and are left out if those are later than this.
constexpr double most_slots_late = 2;
// FFmpeg refuses a gap of over 60,000 frames in AVI, or of over an hour in MPEG-4.
constexpr double longest_gap_slots = 50'000;
constexpr double longest_gap_seconds = 3000;

[[noreturn]] void throw_unwritable(const std::filesystem::path& path, const std::string& cause) {
    throw Error("cannot write " + path.string() + ": " + cause);
}

// Both codecs are FFmpeg's own, so every build has them, and both are quick enough for a live camera.
EncoderRequest encoding_for(const std::filesystem::path& path) {
    std::string extension = path.extension().string();
    for (char& letter : extension)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (extension == ".avi")
        return {.container = "avi", .codec = "mjpeg"};
    if (extension == ".mkv")
        return {.container = "matroska", .codec = "mpeg4"};
    if (extension == ".mp4" || extension == ".mov")
        return {.container = extension.substr(1), .codec = "mpeg4"};
    throw_unwritable(path, "a video's name must end in .mp4, .mov, .mkv or .avi");
}

// A frame of another shape keeps its proportions, between black bars.
cv::Mat fitted_to(cv::Size size, const cv::Mat& frame) {
    cv::Mat color = frame;
    if (frame.channels() == 1)
        imgproc().convert_color(frame, color, cv::COLOR_GRAY2BGR);
    if (frame.size() == size)
        return color;
    const double scale = std::min(1.0 * size.width / frame.cols, 1.0 * size.height / frame.rows);
    const cv::Size inner(std::max(cvRound(frame.cols * scale), 1), std::max(cvRound(frame.rows * scale), 1));
    cv::Mat canvas = cv::Mat::zeros(size, CV_8UC3);
    cv::Mat middle = canvas(cv::Rect(cv::Point(size - inner) / 2, inner));
    imgproc().resize(color, middle, inner, 0, 0, scale < 1 ? cv::INTER_AREA : cv::INTER_LINEAR);
    return canvas;
}

} // namespace

VideoFile::VideoFile(std::filesystem::path path) : path_(std::move(path)), request_(encoding_for(path_)) {
    if (std::filesystem::exists(path_) && !std::filesystem::is_regular_file(path_))
        throw_unwritable(path_, "it is not an ordinary file");
    draft_ = path_.parent_path() / ("." + std::to_string(getpid()) + "-" + path_.filename().string());
    const int descriptor = ::open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        throw_unwritable(path_, std::strerror(errno));
    close(descriptor);
}

VideoFile::~VideoFile() {
    encoder_.reset();
    std::error_code ignored;
    std::filesystem::remove(draft_, ignored);
}

void VideoFile::write(const cv::Mat& frame, double frame_rate, std::optional<double> seconds) {
    try {
        if (!encoder_)
            open(frame.size(), frame_rate);
        if (const std::optional<std::int64_t> slot = seconds ? slot_for(*seconds) : next_slot_) {
            encoder_->write(fitted_to(request_.size, frame), *slot);
            next_slot_ = *slot + 1;
        }
    } catch (const Error& error) {
        encoder_.reset();
        throw_unwritable(path_, error.what());
    }
}

void VideoFile::open(cv::Size size, double frame_rate) {
    request_.address = file_url(draft_);
    request_.size = size;
    request_.frame_rate = frame_rate > 0 ? frame_rate : rate_for_uneven_frames;
    encoder_.reset(plugin_function<OpenEncoder>("video", "guardbar_open_encoder")(request_));
}

std::optional<std::int64_t> VideoFile::slot_for(double seconds) {
    const double gap =
        std::round(seconds * request_.frame_rate - cut_slots_) - static_cast<double>(next_slot_);
    if (gap < -most_slots_late)
        return std::nullopt;
    const double longest = std::min(longest_gap_slots, std::floor(longest_gap_seconds * request_.frame_rate));
    cut_slots_ += std::max(gap - longest, 0.0);
    return next_slot_ + static_cast<std::int64_t>(std::clamp(gap, 0.0, longest));
}

void VideoFile::commit() {
    if (!encoder_)
        return;
    try {
        std::exchange(encoder_, nullptr)->finish();
    } catch (const Error& error) {
        throw_unwritable(path_, error.what());
    }
    std::error_code failure;
    std::filesystem::rename(draft_, path_, failure);
    if (failure)
        throw_unwritable(path_, failure.message());
}

} // namespace guardbar::video
