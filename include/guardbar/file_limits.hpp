#pragma once

#include <cstdint>

namespace guardbar {

/// A file that claims more than this is refused from its header, before any pixel is decoded.
struct FileLimits {
    std::uint64_t max_pixels = 250'000'000; ///< Of one page. The largest phone sensors have 200 million.
    int max_pages = 2000;
};

} // namespace guardbar
