#pragma once

#include "io/decoder.hpp"
#include "io/file_content.hpp"

namespace guardbar {

/// A page as a viewer shows it: upright and opaque, with 8 bits a channel.
struct Page {
    cv::Mat pixels; ///< Grey or BGR, as was asked.
    cv::Mat colour; ///< BGR, if the file has colour and it was decoded anyway.
    std::string warning;
};

/// An image or document of any readable type. Any number of threads may read pages at once.
/// Its Errors give the cause alone, without the file's name.
class ImageFile {
public:
    explicit ImageFile(FileContent content, const FileLimits& limits = {});

    int page_count() const { return decoder_->page_count(); }

    /// Pages count from 0.
    Page read(int page, Pixels wanted) const;

    /// The two colour-difference planes of a page that was read, at any resolution; none if it is grey.
    std::vector<cv::Mat> chroma(const Page& page) const;

private:
    FileContent content_;
    std::unique_ptr<Decoder> decoder_;
};

/// The first page of a file. Throws an Error that names the file.
cv::Mat read_image(const std::filesystem::path& path, Pixels wanted = Pixels::grey);

/// The first page of a file in memory. Throws Error.
cv::Mat decode_image(Bytes file, Pixels wanted = Pixels::grey, const FileLimits& limits = {});

} // namespace guardbar
