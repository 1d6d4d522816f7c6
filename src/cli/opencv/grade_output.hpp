#pragma once

#include "grade/graded_page.hpp"

namespace guardbar::cli {

/// The line of `scan --json`, with a "quality" in each linear barcode.
std::string graded_json_line(const std::string& file, const grading::GradedPage& page);

/// A line with the barcode and its grade, and indented ones with the values and the advice.
std::string graded_lines(const grading::Assessment& symbol);

/// Collects the pages of --report. A PDF holds them all; of PNG files the second is NAME-2.png, and so on.
class GradeReports {
public:
    /// Throws Error unless the name ends in .pdf or .png.
    explicit GradeReports(std::filesystem::path path);

    void add(std::string page) { pages_.push_back(std::move(page)); }

    /// Writes nothing if there is no page. Throws Error, also if it would write over one of the `inputs`.
    void write(std::span<const std::string> inputs) const;

private:
    std::filesystem::path path_;
    ReportType type_ = ReportType::pdf;
    std::vector<std::string> pages_;
};

} // namespace guardbar::cli
