#include "input/files/scan_page.hpp"

#include "imaging/imgproc.hpp"

#include "input/images/chroma.hpp"
#include "reader/claims/trace.hpp"
#include "reader/image/geometry.hpp"

#include <algorithm>

namespace guardbar {
namespace {

ScanResult scan_plane(const cv::Mat& plane, const ScanOptions& options, Trace* trace) {
    return trace != nullptr ? scan_with_trace(plane, options, *trace) : scan(plane, options);
}

/// Adds the barcodes that stand where nothing has been settled yet, and says whether there were any.
bool add_unseen(const ScanResult& second_look, ScanResult& result) {
    const std::size_t known = result.barcodes.size();
    for (const Barcode& code : second_look) {
        const auto overlaps = [&](const auto& other) {
            return contains(other.corners, centre(code.corners)) ||
                   contains(code.corners, centre(other.corners));
        };
        const auto is_misprint = [&](const Rejection& bars) {
            return bars.reason == Reason::check_digit && overlaps(bars);
        };
        if (std::ranges::any_of(result.barcodes, overlaps) ||
            std::ranges::any_of(result.rejected, is_misprint))
            continue;
        std::erase_if(result.rejected, overlaps);
        const auto below = std::ranges::find_if(result.barcodes, [&](const Barcode& other) {
            return centre(other.corners).y > centre(code.corners).y;
        });
        result.barcodes.insert(below, code);
    }
    return result.barcodes.size() > known;
}

std::vector<PageResult> scan_pages(const ImageFile& file, const ScanOptions& options) {
    std::vector<PageResult> pages(file.page_count());
    for (int page = 0; page < file.page_count(); ++page)
        pages[page] = scan_page(file, page, options);
    if (std::ranges::none_of(pages, [](const PageResult& page) { return page.error.empty(); }))
        throw Error(pages.front().error);
    return pages;
}

} // namespace

ScanResult scan_in_colour(const Page& page, const ScanOptions& options, Trace* trace) {
    ScanResult result = scan_plane(page.pixels, options, trace);
    if (options.effort == Effort::fast || (options.effort == Effort::normal && !result.barcodes.empty()))
        return result;
    for (cv::Mat& plane : page.chroma()) {
        if (!has_stripes(plane))
            continue;
        if (plane.size() != page.pixels.size())
            imgproc().resize(plane, plane, page.pixels.size(), 0, 0, cv::INTER_LINEAR);
        Trace second_trace;
        if (add_unseen(scan_plane(plane, options, trace != nullptr ? &second_trace : nullptr), result) &&
            trace != nullptr) {
            trace->regions.insert(trace->regions.end(), second_trace.regions.begin(),
                                  second_trace.regions.end());
            trace->lines.insert(trace->lines.begin(), second_trace.lines.begin(), second_trace.lines.end());
        }
        plane.release();
    }
    return result;
}

std::string current_failure() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return "not enough memory";
    } catch (const cv::Exception& failure) {
        return failure.code == cv::Error::StsNoMem ? "not enough memory" : "OpenCV failed: " + failure.err;
    } catch (const std::exception& failure) {
        return failure.what();
    }
}

PageResult scan_page(const ImageFile& file, int page, const ScanOptions& options, Trace* trace) {
    PageResult result;
    result.page = page + 1;
    try {
        const Page picture = file.read(page, Pixels::grey);
        result.width = picture.pixels.cols;
        result.height = picture.pixels.rows;
        result.warning = picture.warning;
        static_cast<ScanResult&>(result) = scan_in_colour(picture, options, trace);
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
