#include "input/video/cameras.hpp"

#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>

namespace guardbar::video {
namespace {

constexpr int device_numbers = 256; // all that the kernel gives to /dev/video*

int capture_error(int descriptor) {
    v4l2_capability device{};
    if (ioctl(descriptor, VIDIOC_QUERYCAP, &device) != 0)
        return errno;
    // Most webcams have a second device, which gives only metadata.
    const auto abilities =
        (device.capabilities & V4L2_CAP_DEVICE_CAPS) != 0 ? device.device_caps : device.capabilities;
    if ((abilities & (V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_VIDEO_CAPTURE_MPLANE)) == 0)
        return ENOTTY;
    // Any number of programs may open a camera, but only one may ask for buffers, even for none.
    v4l2_requestbuffers none{.count = 0, .type = V4L2_BUF_TYPE_VIDEO_CAPTURE, .memory = V4L2_MEMORY_MMAP};
    return ioctl(descriptor, VIDIOC_REQBUFS, &none) != 0 && errno == EBUSY ? EBUSY : 0;
}

int camera_error(const std::string& path) {
    const int descriptor = open(path.c_str(), O_RDWR | O_NONBLOCK | O_NOCTTY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    const int error_number = capture_error(descriptor);
    close(descriptor);
    return error_number;
}

} // namespace

std::string describe_camera_error(int error_number) {
    switch (error_number) {
    case 0:
        return "";
    case ENOENT:
    case ENODEV:
    case ENXIO:
        return "no such camera; 'guardbar watch --list' names those that are connected";
    case EACCES:
    case EPERM:
        return "no permission to use the camera; join the group that owns it, usually 'video', and log in "
               "again";
    case EBUSY:
        return "the camera is busy; close the program that is using it";
    case ENOTTY:
    case EINVAL:
        return "this device is not a camera";
    default:
        return std::strerror(error_number);
    }
}

std::string camera_problem(const std::string& path) {
    return describe_camera_error(camera_error(path));
}

std::vector<Camera> list_cameras() {
    std::vector<Camera> cameras;
    for (int index = 0; index < device_numbers; ++index) {
        const std::string device = "video" + std::to_string(index);
        const int error_number = camera_error("/dev/" + device);
        if (error_number == ENOENT || error_number == ENOTTY)
            continue;
        Camera& camera =
            cameras.emplace_back(Camera{index, "/dev/" + device, "", describe_camera_error(error_number)});
        std::ifstream name("/sys/class/video4linux/" + device + "/name"); // readable without permission
        std::getline(name, camera.name);
    }
    return cameras;
}

} // namespace guardbar::video
