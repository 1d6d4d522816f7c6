#include "platform/system.hpp"

#include <dlfcn.h>
#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <sstream>

namespace guardbar::os {

// A program that another thread starts between the two steps inherits the ends, and only delays their
// closing.
int open_pipe(std::array<int, 2>& ends) {
    if (pipe(ends.data()) != 0)
        return -1;
    for (const int end : ends)
        fcntl(end, F_SETFD, FD_CLOEXEC);
    return 0;
}

int open_anonymous_file() {
    std::string name = std::filesystem::temp_directory_path() / "guardbar-XXXXXX";
    const int descriptor = mkstemp(name.data());
    if (descriptor >= 0) {
        unlink(name.c_str());
        fcntl(descriptor, F_SETFD, FD_CLOEXEC);
    }
    return descriptor;
}

void limit_process(pid_t /*id*/, std::size_t /*processor_seconds*/, std::size_t /*memory_bytes*/) {}

void keep_freed_memory() {}

std::optional<int> allowed_cores() {
    return std::nullopt;
}

// It is known by the name that it was called by. Without a folder, the shell found that on the PATH.
std::optional<std::filesystem::path> program_at(const void* base) {
    Dl_info loaded{};
    if (dladdr(base, &loaded) == 0)
        return std::nullopt;
    const std::filesystem::path name = loaded.dli_fname;
    const char* path = std::getenv("PATH");
    std::istringstream folders(name.has_parent_path() || path == nullptr ? "." : path);
    std::error_code failure;
    for (std::string folder; std::getline(folders, folder, ':');)
        if (access((folder / name).c_str(), X_OK) == 0)
            if (std::filesystem::path file = std::filesystem::canonical(folder / name, failure); !failure)
                return file;
    return std::nullopt;
}

int capture_error(int /*descriptor*/) {
    return ENOTSUP;
}

std::string camera_name(const std::string& /*device*/) {
    return "";
}

} // namespace guardbar::os
