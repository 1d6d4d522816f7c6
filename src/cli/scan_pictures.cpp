#include "cli/scan_pictures.hpp"

#include "draw/explain/pictures.hpp"
#include "imaging/png_writer.hpp"
#include "input/files/scan_page.hpp"

namespace guardbar::cli {
namespace {

std::string picture_title(const DrawnPage& page) {
    const std::string name =
        page.path == "-" ? "standard input" : std::filesystem::path(page.path).filename().string();
    return page.page_count > 1 ? name + ", page " + std::to_string(page.result.page) : name;
}

std::string picture_name(const DrawnPage& page) {
    const std::string name = page.path == "-" ? "stdin" : std::filesystem::path(page.path).stem().string();
    return safe_stem(name) + (page.page_count > 1 ? ".page-" + std::to_string(page.result.page) : "");
}

} // namespace

DrawnPage scan_and_draw(const ImageFile& file, const std::string& path, int page,
                        const ScanRequest& request) {
    Trace trace;
    DrawnPage drawn{path, file.page_count(),
                    scan_page(file, page, request.options, request.explain_folder ? &trace : nullptr)};
    if (!drawn.result.error.empty())
        return drawn;
    try {
        // Decoded anew in colour, so that the scan sees the same pixels as it does without pictures.
        const cv::Mat photo = file.read(page, Pixels::colour).pixels;
        if (request.annotate_folder)
            drawn.files[annotated_picture] =
                encode_png(explain::annotate_reads(photo, drawn.result), {.fast = true});
        if (request.explain_folder)
            drawn.files[explained_picture] =
                encode_png(explain::explain_scan(photo, drawn.result, trace, picture_title(drawn)));
    } catch (const std::exception&) {
        drawn.result.error = "cannot draw its picture: " + current_failure();
    }
    return drawn;
}

PageResult save_pictures(const DrawnPage& page, PictureFolders& folders) {
    PageResult result = page.result;
    try {
        if (result.error.empty())
            folders.write(picture_name(page), page.files);
    } catch (const Error& error) {
        result.error = error.what();
    }
    return result;
}

} // namespace guardbar::cli
