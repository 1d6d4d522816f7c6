#pragma once

#include "input/images/decoder.hpp"
#include "input/images/file_content.hpp"

#include <functional>

namespace guardbar {

/// A page as a viewer shows it: upright and opaque, with 8 bits a channel.
struct Page {
    Raster pixels; ///< Grey or BGR, as was asked.
    std::string warning;
    /// The two colour-difference planes, at any resolution; none for a grey file. Valid while the file is.
    std::function<std::vector<Raster>()> chroma;
    double dpi = 0; ///< 0 if the file gives none.
};

/// It may change the stored pixels in place, unless blue comes first.
Page to_page(StoredPage stored, Pixels wanted);

/// An image or document of any readable type. Any number of threads may read pages at once.
/// Its Errors give the cause alone, without the file's name.
class ImageFile {
public:
    explicit ImageFile(FileContent content, const FileLimits& limits = {});

    int page_count() const { return decoder_->page_count(); }

    /// Pages count from 0. Some files are decoded sooner by several threads.
    Page read(int page, Pixels wanted, int threads = 1) const;

private:
    FileContent content_;
    std::unique_ptr<Decoder> decoder_;
};

} // namespace guardbar
