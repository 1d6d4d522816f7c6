#include "input/files/scan_page.hpp"

#include "input/images/colour.hpp"
#include "platform/ordered_jobs.hpp"
#include "reader/image/stripes.hpp"
#include "reader/read_picture.hpp"

#include <opencv2/core/base.hpp>

#include <algorithm>

namespace guardbar {
namespace {

std::vector<PageResult> scan_pages(const ImageFile& file, const ScanOptions& options) {
    std::vector<PageResult> pages(file.page_count());
    for (int page = 0; page < file.page_count(); ++page)
        pages[page] = scan_page(file, page, options);
    if (std::ranges::none_of(pages, [](const PageResult& page) { return page.error.empty(); }))
        throw Error(pages.front().error);
    return pages;
}

// OpenCV words a failure as "OpenCV(version) file:line: error: (code:kind) cause in function 'name'". To
// catch it by its type would load OpenCV.
std::string without_opencv_details(const std::string& message) {
    constexpr std::string_view before_code = "error: (";
    const std::size_t code = message.find(before_code);
    if (!message.starts_with("OpenCV(") || code == std::string::npos)
        return message;
    const std::string_view rest = std::string_view(message).substr(code + before_code.size());
    if (rest.starts_with(std::to_string(cv::Error::StsNoMem) + ':'))
        return "not enough memory";
    const std::string_view cause = rest.substr(rest.find(' ', rest.find(')')) + 1);
    return "OpenCV failed: " +
           std::string(cause.substr(0, std::min(cause.find(" in function"), cause.find('\n'))));
}

} // namespace

ScanResult scan_in_colour(const Page& page, const ScanOptions& options, Trace* trace, int threads) {
    const auto colour_differences = [&](const auto& read) {
        for (Raster& plane : page.chroma()) {
            if (!has_stripes({plane.data, plane.cols, plane.rows, plane.stride}))
                continue;
            if (plane.size() != page.pixels.size())
                plane = stretched(plane, page.pixels.size());
            read(plane.view());
            plane = {};
        }
    };
    if (trace != nullptr)
        *trace = {};
    return read_picture(
        page.pixels.view(), options,
        {.other_planes = colour_differences, .trace = trace, .workers = {threads, share_out}});
}

std::string current_failure() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return "not enough memory";
    } catch (const std::exception& failure) {
        return without_opencv_details(failure.what());
    }
}

PageResult scan_page(const ImageFile& file, int page, const ScanOptions& options, Trace* trace, int threads) {
    PageResult result;
    result.page = page + 1;
    try {
        const Page picture = file.read(page, Pixels::grey, threads);
        result.width = picture.pixels.cols;
        result.height = picture.pixels.rows;
        result.warning = picture.warning;
        static_cast<ScanResult&>(result) = scan_in_colour(picture, options, trace, threads);
    } catch (const std::exception&) {
        result.error = current_failure();
    }
    return result;
}

std::vector<PageResult> scan_file(const std::filesystem::path& path, const ScanOptions& options,
                                  const FileLimits& limits) {
    try {
        return scan_pages(ImageFile(load_content(path), limits), options);
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

std::vector<PageResult> scan_file_bytes(std::span<const std::byte> file, const ScanOptions& options,
                                        const FileLimits& limits) {
    const Bytes bytes(reinterpret_cast<const std::uint8_t*>(file.data()), file.size());
    return scan_pages(ImageFile({.bytes = bytes}, limits), options);
}

} // namespace guardbar
