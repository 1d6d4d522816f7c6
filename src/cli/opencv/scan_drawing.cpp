#include "cli/opencv/commands.hpp"

#include "draw/explain/pictures.hpp"
#include "imaging/png_writer.hpp"
#include "input/files/scan_page.hpp"
#include "input/images/raster_mat.hpp"

namespace guardbar::cli {
namespace {

std::string picture_title(const DrawnPage& page) {
    const std::string name =
        page.path == "-" ? "standard input" : std::filesystem::path(page.path).filename().string();
    return page.page_count > 1 ? name + ", page " + std::to_string(page.result.page) : name;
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
        const Raster pixels = file.read(page, Pixels::colour).pixels;
        const cv::Mat photo = mat_of(pixels);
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

} // namespace guardbar::cli
