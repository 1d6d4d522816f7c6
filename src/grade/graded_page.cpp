#include "grade/graded_page.hpp"

#include "grade/report/report.hpp"
#include "input/files/scan_page.hpp"
#include "input/images/colour.hpp"

namespace guardbar {
namespace grading {
namespace {

Quality with_report(const Assessment& symbol, const ImageView& image, const GradeOptions& options,
                    std::string_view title) {
    Quality quality = symbol.quality;
    if (options.report) {
        const std::string page = report_page(image, symbol, title);
        quality.report = *options.report == ReportType::pdf ? pdf_of_pages({&page, 1}) : page;
    }
    return quality;
}

} // namespace

GradedPage grade_page(const Page& page, int number, const GradeOptions& options,
                      const ScanOptions& scanning) {
    const Page grey{.pixels = bgr_to_grey(page.pixels), .chroma = page.chroma};
    GradedPage graded{
        {scan_in_colour(grey, scanning), number, page.pixels.cols, page.pixels.rows, page.warning},
        page.pixels};
    for (const Barcode& code : graded.found.barcodes)
        if (linear_formats.contains(code.format))
            graded.symbols.push_back(assess(page.pixels.view(), code, options, page.dpi));
    return graded;
}

std::vector<GradedBarcode> graded_barcodes(const GradedPage& page, const GradeOptions& options,
                                           std::string_view title) {
    std::vector<GradedBarcode> codes;
    codes.reserve(page.symbols.size());
    for (const Assessment& symbol : page.symbols)
        codes.push_back(
            {symbol.code, with_report(symbol, page.picture.view(), options, title), page.found.page});
    return codes;
}

std::vector<GradedBarcode> graded_barcodes(const ImageFile& file, const GradeOptions& options,
                                           const ScanOptions& scanning, std::string_view title) {
    std::vector<GradedBarcode> codes;
    for (int page = 0; page < file.page_count(); ++page)
        std::ranges::move(
            graded_barcodes(grade_page(file.read(page, Pixels::colour), page + 1, options, scanning), options,
                            title),
            std::back_inserter(codes));
    return codes;
}

} // namespace grading

Quality grade(const ImageView& image, const Barcode& code, const GradeOptions& options) {
    return grading::with_report(grading::assess(image, code, options), image, options, "");
}

std::vector<GradedBarcode> grade_file(const std::filesystem::path& path, const GradeOptions& options,
                                      const ScanOptions& scanning, const FileLimits& limits) {
    grading::check_options(options);
    try {
        return grading::graded_barcodes(ImageFile(load_content(path), limits), options, scanning,
                                        path.string());
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

} // namespace guardbar
