#include "platform/system.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <linux/videodev2.h>
#include <malloc.h>
#include <sched.h>
#include <sys/auxv.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cerrno>
#include <fstream>

namespace guardbar::os {

int open_pipe(std::array<int, 2>& ends) {
    return pipe2(ends.data(), O_CLOEXEC);
}

int open_anonymous_file() {
    return memfd_create("guardbar", MFD_CLOEXEC);
}

void limit_process(pid_t id, std::size_t processor_seconds, std::size_t memory_bytes) {
    const rlimit time{processor_seconds, processor_seconds};
    const rlimit memory{memory_bytes, memory_bytes};
    prlimit(id, RLIMIT_CPU, &time, nullptr);
    prlimit(id, RLIMIT_AS, &memory, nullptr);
}

void keep_freed_memory() {
#ifdef __GLIBC__
    // The planes of a 12 MP photo stay under this. Clearing fresh pages for them takes a tenth of its time.
    constexpr int kept_bytes = 32 << 20;
    mallopt(M_MMAP_THRESHOLD, kept_bytes / 2);
    mallopt(M_TRIM_THRESHOLD, kept_bytes);
#endif
}

std::optional<int> allowed_cores() {
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? std::optional(CPU_COUNT(&cores)) : std::nullopt;
}

std::optional<std::filesystem::path> program_at(const void* base) {
    Dl_info program{};
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the kernel gives the address as a number.
    dladdr(reinterpret_cast<const void*>(getauxval(AT_PHDR)), &program);
    std::error_code failure;
    std::filesystem::path file = std::filesystem::read_symlink("/proc/self/exe", failure);
    return base == program.dli_fbase && !failure ? std::optional(std::move(file)) : std::nullopt;
}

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

std::string camera_name(const std::string& device) {
    std::string name;
    std::ifstream file("/sys/class/video4linux/" + device + "/name"); // readable without permission
    std::getline(file, name);
    return name;
}

} // namespace guardbar::os
