#include "platform/prefault.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <memory>

namespace guardbar {

void prefault([[maybe_unused]] void* buffer, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_POPULATE_WRITE
    // Smaller buffers are mostly reused ones. Larger ones may stay empty, if a file is shorter than it
    // claims.
    constexpr std::size_t min_bytes = std::size_t{128} << 10;
    constexpr std::size_t max_bytes = std::size_t{16} << 20;
    const auto page = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    if (bytes < min_bytes || bytes > max_bytes || std::align(page, page, buffer, bytes) == nullptr)
        return;
    bytes = bytes / page * page;
    // A buffer that an earlier picture has used needs nothing.
    if (unsigned char is_resident = 0;
        mincore(static_cast<char*>(buffer) + bytes - page, page, &is_resident) != 0 || is_resident % 2 == 0)
        madvise(buffer, bytes, MADV_POPULATE_WRITE);
#endif
}

} // namespace guardbar
