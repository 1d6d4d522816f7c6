#pragma once

#include <guardbar/file_limits.hpp>
#include <guardbar/scan.hpp>

#include <cstddef>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace guardbar {

/// What one page holds. Its size and the corners are those of the picture as a viewer shows it.
struct PageResult : ScanResult {
    int page = 1; ///< Counted from 1.
    int width = 0;
    int height = 0;
    std::string warning; ///< Set if the page could be read only in part.
    std::string error;   ///< Set if this page could not be read, although others could.
};

/// Scans each page of a JPEG, PNG, TIFF, WebP, GIF, BMP, PNM, HEIC, AVIF or PDF file, whatever its name.
/// Throws Error if no page can be read. Any number of threads may call it at once.
std::vector<PageResult> scan_file(const std::filesystem::path& path, const ScanOptions& options = {},
                                  const FileLimits& limits = {});

/// The same for a file that is in memory.
std::vector<PageResult> scan_file_bytes(std::span<const std::byte> file, const ScanOptions& options = {},
                                        const FileLimits& limits = {});

} // namespace guardbar
