// Preloaded into a program, this makes any character device answer as a Video4Linux camera of 320x240 that
// shows the JPEG file FAKE_CAMERA_PICTURE. It is unplugged when that file goes. It runs at 30 or 7.5 frames a
// second, whichever is nearer to what it is asked for, and adds each such request to the file
// FAKE_CAMERA_LOG. FAKE_CAMERA_QUIRK may be:
//   busy    another program is capturing
//   yuyv    it has no MJPEG, and the file holds YUYV pixels
//   silent  no frame ever comes
//   flaky   of every five buffers, the first four are empty, marked as bad, not a JPEG, and an I/O error

#include <fcntl.h>
#include <linux/videodev2.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#include <cerrno>
#include <cstdarg>
#include <cstdio>
#include <cstdlib>
#include <string_view>
#include <vector>

namespace {

constexpr unsigned buffer_bytes = 1 << 18;
constexpr unsigned most_buffers = 8;
constexpr useconds_t frame_microseconds = 33'000;

enum Flaw : unsigned char { empty, marked, garbage, io_error, no_flaw };

int fail_with(int error_number) {
    errno = error_number;
    return -1;
}

bool has_quirk(std::string_view name) {
    const char* quirk = std::getenv("FAKE_CAMERA_QUIRK");
    return quirk != nullptr && quirk == name;
}

int open_picture() {
    const char* path = std::getenv("FAKE_CAMERA_PICTURE");
    return path == nullptr ? -1 : open(path, O_RDONLY | O_CLOEXEC);
}

// The device's descriptor becomes a file in memory, so that the caller can map its buffers.
int describe(int device, v4l2_capability& abilities) {
    const int picture = open_picture();
    if (picture < 0)
        return fail_with(ENODEV);
    close(picture);
    const int memory = memfd_create("camera", 0);
    const bool replaced =
        ftruncate(memory, buffer_bytes * most_buffers) == 0 && dup2(memory, device) == device;
    close(memory);
    abilities = {.capabilities = V4L2_CAP_VIDEO_CAPTURE | V4L2_CAP_STREAMING};
    return replaced ? 0 : -1;
}

int deliver(int device, v4l2_buffer& buffer) {
    usleep(frame_microseconds);
    if (has_quirk("silent"))
        return fail_with(EAGAIN);
    const int picture = open_picture();
    if (picture < 0)
        return fail_with(ENODEV);
    std::vector<char> jpeg(buffer_bytes);
    buffer.index = 0;
    buffer.length = buffer_bytes;
    buffer.bytesused = read(picture, jpeg.data(), jpeg.size());
    close(picture);
    static unsigned delivered = 0;
    const Flaw flaw = has_quirk("flaky") ? static_cast<Flaw>(delivered++ % (no_flaw + 1)) : no_flaw;
    if (flaw == io_error)
        return fail_with(EIO);
    if (flaw == empty)
        buffer.bytesused = 0;
    if (flaw == garbage)
        jpeg.assign(jpeg.size(), 'x');
    buffer.flags = flaw == marked ? V4L2_BUF_FLAG_ERROR : 0;
    return pwrite(device, jpeg.data(), jpeg.size(), 0) < 0 ? -1 : 0;
}

int set_interval(v4l2_fract& interval) {
    const char* path = std::getenv("FAKE_CAMERA_LOG");
    if (FILE* log = path == nullptr ? nullptr : std::fopen(path, "a")) {
        std::fprintf(log, "%u/%u\n", interval.numerator, interval.denominator);
        std::fclose(log);
    }
    interval = interval.denominator > 15 * interval.numerator ? v4l2_fract{1, 30} : v4l2_fract{2, 15};
    return 0;
}

int answer(int device, unsigned request, void* argument) {
    auto* const buffer = static_cast<v4l2_buffer*>(argument);
    switch (request) {
    case VIDIOC_QUERYCAP:
        return describe(device, *static_cast<v4l2_capability*>(argument));
    case VIDIOC_G_FMT:
    case VIDIOC_S_FMT:
        static_cast<v4l2_format*>(argument)->fmt.pix = {.width = 320,
                                                        .height = 240,
                                                        .pixelformat = has_quirk("yuyv") ? V4L2_PIX_FMT_YUYV
                                                                                         : V4L2_PIX_FMT_MJPEG,
                                                        .sizeimage = buffer_bytes};
        return 0;
    case VIDIOC_G_PARM:
        static_cast<v4l2_streamparm*>(argument)->parm.capture = {.capability = V4L2_CAP_TIMEPERFRAME,
                                                                 .timeperframe = {1, 30}};
        return 0;
    case VIDIOC_S_PARM:
        return set_interval(static_cast<v4l2_streamparm*>(argument)->parm.capture.timeperframe);
    case VIDIOC_REQBUFS:
        static_cast<v4l2_requestbuffers*>(argument)->count = most_buffers;
        return has_quirk("busy") ? fail_with(EBUSY) : 0;
    case VIDIOC_QUERYBUF:
        buffer->length = buffer_bytes;
        buffer->m.offset = buffer->index * buffer_bytes;
        return 0;
    case VIDIOC_DQBUF:
        return deliver(device, *buffer);
    default:
        return 0;
    }
}

} // namespace

extern "C" int ioctl(int descriptor, unsigned long request, ...) {
    va_list rest;
    va_start(rest, request);
    void* const argument = va_arg(rest, void*);
    va_end(rest);
    if (_IOC_TYPE(request) == 'V')
        return answer(descriptor, static_cast<unsigned>(request), argument);
    return static_cast<int>(syscall(SYS_ioctl, descriptor, request, argument));
}
