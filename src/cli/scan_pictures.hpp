#pragma once

#include "cli/picture_folders.hpp"
#include "input/files/read_image.hpp"

namespace guardbar::cli {

/// A scanned page, with the PNG files that were asked for.
struct DrawnPage {
    std::string path;
    int page_count = 1;
    PageResult result;
    PerPicture<std::string> files;
};

/// Scans a page, counted from 0, and draws it for --annotate and --explain. A failure is returned as the
/// result's error.
DrawnPage scan_and_draw(const ImageFile& file, const std::string& path, int page, const ScanRequest& request);

/// Writes the page's pictures and returns its result. That keeps its barcodes if they cannot be written, and
/// gets an error.
PageResult save_pictures(const DrawnPage& page, PictureFolders& folders);

} // namespace guardbar::cli
