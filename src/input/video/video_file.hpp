#pragma once

#include "input/video/plugins.hpp"

#include <filesystem>
#include <memory>
#include <optional>

namespace guardbar::video {

/// A video file that appears whole or not at all. Its extension chooses the codec. Errors name the file.
class VideoFile {
public:
    /// Fails at once for an unknown extension or a place that cannot be written.
    explicit VideoFile(std::filesystem::path path);
    ~VideoFile();
    VideoFile(const VideoFile&) = delete;
    VideoFile& operator=(const VideoFile&) = delete;

    /// Grey or BGR. The first frame sets the size, to which later ones are fitted, and the rate, which is 0
    /// if it is not known. A frame is shown at its time in `seconds`, or else straight after the one before.
    void write(const cv::Mat& frame, double frame_rate, std::optional<double> seconds = {});

    /// With no frame written, there is no file.
    void commit();

private:
    void open(cv::Size size, double frame_rate);
    std::optional<std::int64_t> slot_for(double seconds);

    std::filesystem::path path_;
    std::filesystem::path draft_;
    EncoderRequest request_;
    std::unique_ptr<Encoder> encoder_;
    std::int64_t next_slot_ = 0; ///< In frame intervals, as is the next.
    double cut_slots_ = 0;       ///< What has been left out of long gaps.
};

} // namespace guardbar::video
