#pragma once

#include <sys/types.h>

#include <array>
#include <cstddef>
#include <filesystem>
#include <optional>
#include <string>

// What Linux does better than POSIX. The folders linux and posix each define all of it.
namespace guardbar::os {

/// As pipe(), with both ends closed on exec.
int open_pipe(std::array<int, 2>& ends);

/// As open(), for an empty file that has no name and is closed on exec.
int open_anonymous_file();

/// POSIX can limit only the process that asks, so there this does nothing.
void limit_process(pid_t id, std::size_t processor_seconds, std::size_t memory_bytes);

/// Has the process keep the memory that a photo has freed for the next one, if the system would take it back.
void keep_freed_memory();

/// The cores that this process may run on, if the system can tell.
std::optional<int> allowed_cores();

/// The file of the running program, if that is what is loaded at this base address and the system can tell.
std::optional<std::filesystem::path> program_at(const void* base);

/// The errno for why an open device cannot capture video now: ENOTTY if it is no camera. 0 if it can.
int capture_error(int descriptor);

/// Of a device such as "video0", or nothing.
std::string camera_name(const std::string& device);

} // namespace guardbar::os
