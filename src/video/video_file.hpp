#pragma once

#include "video/plugins.hpp"

#include <filesystem>
#include <memory>

namespace guardbar::video {

/// A video file that appears whole or not at all. Its extension chooses the codec. Errors name the file.
class VideoFile {
public:
    /// Fails at once for an unknown extension or a place that cannot be written.
    explicit VideoFile(std::filesystem::path path);
    ~VideoFile();
    VideoFile(const VideoFile&) = delete;
    VideoFile& operator=(const VideoFile&) = delete;

    /// Grey or BGR. The first frame sets the size and the rate, and later ones are scaled to it.
    void write(const cv::Mat& frame, double frame_rate);
    std::int64_t frames_written() const { return frames_; }

    /// With no frame written, there is no file.
    void commit();

private:
    std::filesystem::path path_;
    std::filesystem::path draft_;
    std::string codec_;
    std::unique_ptr<Encoder> encoder_;
    cv::Size size_;
    std::int64_t frames_ = 0;
};

} // namespace guardbar::video
