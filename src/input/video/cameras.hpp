#pragma once

#include <string>
#include <vector>

// Video4Linux devices. FFmpeg says neither which are busy nor how to get at one.
namespace guardbar::video {

struct Camera {
    int index = 0;
    std::string path;
    std::string name;
    std::string problem; ///< Why it cannot be used now, or nothing.
};

std::vector<Camera> list_cameras();

/// Why the device cannot be used as a camera now, or nothing.
std::string camera_problem(const std::string& path);

/// The cause and its cure, for an errno from a camera.
std::string describe_camera_error(int error_number);

} // namespace guardbar::video
