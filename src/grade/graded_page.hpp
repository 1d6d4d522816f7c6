#pragma once

#include "grade/assessment.hpp"
#include "input/files/image_file.hpp"

#include <guardbar/scan_file.hpp>

namespace guardbar::grading {

struct GradedPage {
    PageResult found;
    Raster picture;                  ///< BGR.
    std::vector<Assessment> symbols; ///< One for each linear barcode, in their order.
};

/// Scans and grades a page in colour. `number` counts from 1. Throws Error.
GradedPage grade_page(const Page& page, int number, const GradeOptions& options, const ScanOptions& scanning);

/// As the public API gives them, each with its report if the options ask for one.
std::vector<GradedBarcode> graded_barcodes(const GradedPage& page, const GradeOptions& options,
                                           std::string_view title);

/// The same for every page of a file. Its Errors give the cause alone, without the file's name.
std::vector<GradedBarcode> graded_barcodes(const ImageFile& file, const GradeOptions& options,
                                           const ScanOptions& scanning, std::string_view title);

} // namespace guardbar::grading
