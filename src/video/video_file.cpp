#include "video/video_file.hpp"

#include "imaging/imgproc.hpp"

#include "support/plugin.hpp"
#include "video/source.hpp"

#include <guardbar/error.hpp>

#include <fcntl.h>
#include <unistd.h>

#include <cstring>

namespace guardbar::video {
namespace {

[[noreturn]] void throw_unwritable(const std::filesystem::path& path, const std::string& cause) {
    throw Error("cannot write " + path.string() + ": " + cause);
}

// Both codecs are FFmpeg's own, so every build has them, and both are quick enough for a live camera.
std::string codec_for(const std::filesystem::path& path) {
    std::string extension = path.extension().string();
    for (char& letter : extension)
        letter = static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    if (extension == ".avi")
        return "MJPG";
    if (extension == ".mp4" || extension == ".mov" || extension == ".mkv")
        return "mp4v";
    throw_unwritable(path, "a video's name must end in .mp4, .mov, .mkv or .avi");
}

// cv::VideoWriter reports no failure. What stopped it, such as a full disk, also stops one more byte.
std::string append_problem(const std::filesystem::path& path) {
    const int descriptor = open(path.c_str(), O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor < 0)
        return std::strerror(errno);
    const off_t size = lseek(descriptor, 0, SEEK_END);
    const std::string block(4096, '\0');
    const ssize_t written = ::write(descriptor, block.data(), block.size());
    const bool whole = written == static_cast<ssize_t>(block.size()) && ftruncate(descriptor, size) == 0;
    const int cause = written < 0 ? errno : ENOSPC;
    close(descriptor);
    return whole ? "" : std::strerror(cause);
}

} // namespace

VideoFile::VideoFile(std::filesystem::path path) : path_(std::move(path)), codec_(codec_for(path_)) {
    if (std::filesystem::exists(path_) && !std::filesystem::is_regular_file(path_))
        throw_unwritable(path_, "it is not an ordinary file");
    // FFmpeg chooses the container by the extension, so the draft keeps it.
    draft_ = path_.parent_path() / ("." + std::to_string(getpid()) + "-" + path_.filename().string());
    const int descriptor = open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        throw_unwritable(path_, std::strerror(errno));
    close(descriptor);
}

VideoFile::~VideoFile() {
    encoder_.reset();
    std::error_code ignored;
    std::filesystem::remove(draft_, ignored);
}

void VideoFile::write(const cv::Mat& frame, double frame_rate) {
    if (!encoder_) {
        size_ = frame.size();
        try {
            encoder_.reset(plugin_function<OpenEncoder>("video", "guardbar_open_encoder")(
                {file_url(draft_), codec_, size_, frame_rate}));
        } catch (const Error& error) {
            throw_unwritable(path_, error.what());
        }
    }
    cv::Mat fitted = frame;
    if (frame.channels() == 1)
        imgproc().convert_color(frame, fitted, cv::COLOR_GRAY2BGR);
    if (frame.size() != size_)
        imgproc().resize(fitted, fitted, size_, 0, 0, cv::INTER_LINEAR);
    encoder_->write(fitted);
    ++frames_;
}

void VideoFile::commit() {
    if (!encoder_)
        return;
    encoder_.reset();
    if (const std::string problem = append_problem(draft_); !problem.empty())
        throw_unwritable(path_, problem);
    std::error_code failure;
    std::filesystem::rename(draft_, path_, failure);
    if (failure)
        throw_unwritable(path_, failure.message());
}

} // namespace guardbar::video
