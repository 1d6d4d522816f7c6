#pragma once

#include "input/video/source.hpp"
#include "input/video/video_file.hpp"

#include <guardbar/synth.hpp>

#include <opencv2/core.hpp>

namespace guardbar::test {

inline const std::string first_upc = "036000291452";
inline const std::string second_upc = "692771981048";

/// A sharp code, or with no data an empty picture.
inline SynthPhoto scene_of(const std::string& data) {
    return synth_photo({.width = 320,
                        .height = 240,
                        .data = {data},
                        .codes = data.empty() ? 0.F : 1.F,
                        .effects = {.module_size = 2, .jpeg = 90}},
                       1, 0);
}

/// At 10 frames a second; each shot is a scene's data and its number of frames.
inline void write_clip(const std::string& path, const std::vector<std::pair<std::string, int>>& shots) {
    video::VideoFile clip(path);
    for (const auto& [data, frames] : shots) {
        SynthPhoto photo = scene_of(data);
        for (int i = 0; i < frames; ++i)
            clip.write(cv::Mat(photo.height, photo.width, CV_8U, photo.pixels.data()), 10);
    }
    clip.commit();
}

inline std::vector<cv::Mat> frames_of(const std::string& path) {
    const auto capture = video::open_capture(video::parse_source(path));
    std::vector<cv::Mat> frames;
    for (cv::Mat frame = capture->read(0).pixels; !frame.empty(); frame = capture->read(0).pixels)
        frames.push_back(frame);
    return frames;
}

/// Pixels of the colour in which reads are outlined. The scenes themselves are grey.
inline int green_pixels(const cv::Mat& picture) {
    cv::Mat green;
    cv::inRange(picture, cv::Scalar(0, 120, 0), cv::Scalar(100, 255, 60), green);
    return cv::countNonZero(green);
}

} // namespace guardbar::test
