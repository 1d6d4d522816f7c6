#include "input/images/file_content.hpp"

#include "input/images/file_type.hpp"
#include "platform/descriptor.hpp"
#include "platform/prefault.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>

namespace guardbar {
namespace {

// Ordinary photos are copied, because a mapped file that shrinks or fails to read kills the process.
constexpr std::size_t max_copied_bytes = std::size_t{32} << 20;
// 250 megapixels of uncompressed 16-bit RGBA are 2 GB. An endless stream must not fill the disk.
constexpr std::uint64_t max_stream_bytes = std::uint64_t{4} << 30;

std::size_t read_up_to(int descriptor, std::uint8_t* target, std::size_t size) {
    std::size_t done = 0;
    while (done < size) {
        const ssize_t count = read(descriptor, target + done, size - done);
        if (count == 0)
            break;
        if (count > 0)
            done += count;
        else if (errno != EINTR)
            throw_errno();
    }
    return done;
}

struct MappedFile {
    MappedFile(int descriptor, std::size_t length)
        : file(fcntl(descriptor, F_DUPFD_CLOEXEC, 0)), size(length),
          address(mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0)) {
        if (address == MAP_FAILED) // NOLINT(performance-no-int-to-ptr)
            throw_errno();
    }
    ~MappedFile() { munmap(address, size); }

    Descriptor file;
    std::size_t size;
    void* address;
};

FileContent map_content(int descriptor, std::size_t size) {
    const auto mapped = std::make_shared<MappedFile>(descriptor, size);
    return {Bytes(static_cast<const std::uint8_t*>(mapped->address), size), mapped, mapped->file.get()};
}

/// Moves a long stream, whose start fills `buffer`, to a temporary file.
FileContent spool_content(int descriptor, std::span<std::uint8_t> buffer) {
    std::string name = (std::filesystem::temp_directory_path() / "guardbar-XXXXXX").string();
    const Descriptor spool(mkostemp(name.data(), O_CLOEXEC));
    unlink(name.c_str());
    std::uint64_t total = 0;
    for (std::size_t size = buffer.size(); size > 0;
         size = read_up_to(descriptor, buffer.data(), buffer.size())) {
        total += size;
        if (total > max_stream_bytes)
            throw Error("the stream is longer than 4 GiB; save it to a file first");
        if (write(spool.get(), buffer.data(), size) != static_cast<ssize_t>(size))
            throw Error("no room for the stream in the temporary folder");
    }
    return map_content(spool.get(), total);
}

} // namespace

FileContent load_content(int descriptor) {
    struct stat status {};
    if (fstat(descriptor, &status) != 0)
        throw_errno();
    const auto known_size = static_cast<std::size_t>(S_ISREG(status.st_mode) ? status.st_size : 0);
    if (known_size > max_copied_bytes)
        return map_content(descriptor, known_size);

    // Not initialized, so only the part that is filled takes memory.
    const std::size_t capacity = known_size > 0 ? known_size : max_copied_bytes;
    const std::shared_ptr<std::uint8_t[]> buffer(new std::uint8_t[capacity]);
    std::size_t size = read_up_to(descriptor, buffer.get(), std::min(capacity, file_type_bytes));
    if (file_type_of({buffer.get(), size})) {
        prefault(buffer.get(), known_size);
        size += read_up_to(descriptor, buffer.get() + size, capacity - size);
    }
    if (known_size == 0 && size == capacity)
        return spool_content(descriptor, {buffer.get(), size});
    return {Bytes(buffer.get(), size), buffer};
}

FileContent load_content(const std::filesystem::path& path) {
    if (path.native().find('\0') != std::string::npos)
        throw Error("a file name cannot hold a NUL character");
    const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NOCTTY));
    return load_content(file.get());
}

} // namespace guardbar
