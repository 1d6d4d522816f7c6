#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace guardbar {

/// The /UserUnit of each page of a PDF: how many points one unit of its coordinates is. Poppler neither
/// applies nor reports it, and it may lie in a compressed or encrypted part, so qpdf is asked.
class PdfUnits {
public:
    /// Runs qpdf on the file with one option, and gives its output, or nothing if it fails or is missing.
    using Qpdf = std::function<std::optional<std::string>(const std::string& option)>;

    PdfUnits() = default;
    PdfUnits(std::string_view file, Qpdf qpdf);

    /// Counted from 0. Nothing if the file names a unit that cannot be looked up.
    std::optional<double> of_page(int page) const;

private:
    Qpdf qpdf_;
    bool names_unit_ = false;
    std::vector<std::string> page_objects_; ///< As "NUMBER,GENERATION".
};

} // namespace guardbar
