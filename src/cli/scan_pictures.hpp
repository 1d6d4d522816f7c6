#pragma once

#include "cli/picture_folders.hpp"
#include "input/files/image_file.hpp"

namespace guardbar::cli {

/// A scanned page, with the PNG files that were asked for.
struct DrawnPage {
    std::string path;
    int page_count = 1;
    PageResult result;
    PerPicture<std::string> files;
};

/// Writes the page's pictures and returns its result. That keeps its barcodes if they cannot be written, and
/// gets an error.
PageResult save_pictures(const DrawnPage& page, PictureFolders& folders);

} // namespace guardbar::cli
