#include "io/read_image.hpp"

#include "io/file_type.hpp"
#include "io/flatten.hpp"
#include "io/orientation.hpp"

#include <opencv2/imgproc.hpp>

namespace guardbar {
namespace {

std::unique_ptr<Decoder> open_decoder(Bytes file, const FileLimits& limits) {
    if (file.empty())
        throw Error("the file is empty");
    const std::optional<FileType> type = file_type_of(file);
    if (type == FileType::jpeg)
        return open_jpeg(file, limits);
    if (type == FileType::png)
        return single_page_decoder(decode_png, file, limits);
    throw Error("not a JPEG or PNG file");
}

} // namespace

ImageFile::ImageFile(FileContent content, const FileLimits& limits)
    : content_(std::move(content)), decoder_(open_decoder(content_.bytes, limits)) {}

Page ImageFile::read(int page, Pixels wanted) const {
    StoredPage stored = decoder_->decode(page, wanted);
    stored.pixels = flatten(stored.pixels);
    const cv::Mat upright = turn_upright(stored.pixels, stored.orientation);
    stored.pixels.release();
    const bool coloured = upright.channels() == 3;
    Page result{.colour = coloured ? upright : cv::Mat(), .warning = stored.warning};
    if (coloured == (wanted == Pixels::colour))
        result.pixels = upright;
    else
        cv::cvtColor(upright, result.pixels, coloured ? cv::COLOR_BGR2GRAY : cv::COLOR_GRAY2BGR);
    return result;
}

std::vector<cv::Mat> ImageFile::chroma(const Page& page) const {
    if (page.colour.empty())
        return decoder_->skipped_chroma();
    std::vector<cv::Mat> planes = {cv::Mat(page.colour.size(), CV_8U), cv::Mat(page.colour.size(), CV_8U)};
    cv::Mat row;
    for (int y = 0; y < page.colour.rows; ++y) {
        cv::cvtColor(page.colour.row(y), row, cv::COLOR_BGR2YCrCb);
        cv::extractChannel(row, planes[0].row(y), 2);
        cv::extractChannel(row, planes[1].row(y), 1);
    }
    return planes;
}

cv::Mat read_image(const std::filesystem::path& path, Pixels wanted) {
    try {
        return ImageFile(load_content(path)).read(0, wanted).pixels;
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

cv::Mat decode_image(Bytes file, Pixels wanted, const FileLimits& limits) {
    return ImageFile({.bytes = file}, limits).read(0, wanted).pixels;
}

} // namespace guardbar
