#include "input/documents/pdf.hpp"

#include "input/documents/pdf_units.hpp"
#include "platform/descriptor.hpp"
#include "platform/subprocess.hpp"
#include "platform/system.hpp"

#include <fcntl.h>

#include <algorithm>
#include <cmath>
#include <locale>
#include <sstream>

namespace guardbar {
namespace {

constexpr double points_per_inch = 72;
// The narrowest modules in ordinary print, 0.19 mm, get over 2 pixels.
constexpr double pdf_dpi = 300;
// Larger pages, over A2, are posters or photos wrapped at one pixel a point, and get fewer dots an inch.
constexpr double pdf_page_pixels = 36e6;
constexpr std::chrono::seconds pdf_step_time(60);
constexpr std::uint64_t pdf_base_memory_bytes = std::uint64_t{2} << 30;
// The list of pages takes some 40 bytes a page.
constexpr std::size_t qpdf_output_bytes = std::size_t{16} << 20;

std::string last_line(std::string_view text) {
    text = text.substr(0, text.find_last_not_of('\n') + 1);
    return std::string(text.substr(text.rfind('\n') + 1));
}

/// From the lines "Pages: 3" and "Page 1 size: 595.2 x 841.92 pts" of pdfinfo.
std::vector<cv::Size2d> parse_page_sizes(const std::string& report, const FileLimits& limits) {
    // The last such line, because the document's title comes before it and can hold anything.
    const std::size_t start = ("\n" + report).rfind("\nPages:");
    std::istringstream words(report.substr(std::min(start, report.size())));
    words.imbue(std::locale::classic());
    std::string word;
    std::uint64_t count = 0;
    words >> word >> count;
    check_page_count(count, limits);
    std::vector<cv::Size2d> sizes;
    for (cv::Size2d size; sizes.size() < count && words >> word;)
        if (word == "size:" && words >> size.width >> word >> size.height)
            sizes.push_back(size);
    if (sizes.empty() || sizes.size() != count)
        throw_corrupt("PDF", "its list of pages is damaged");
    return sizes;
}

class PdfDecoder : public Decoder {
public:
    PdfDecoder(const FileContent& content, const FileLimits& limits)
        : file_(content.descriptor >= 0 ? fcntl(content.descriptor, F_DUPFD_CLOEXEC, 0)
                                        : os::open_anonymous_file()),
          limits_(limits) {
        const std::string_view text = text_of(content.bytes);
        if (content.descriptor < 0 &&
            write(file_.get(), text.data(), text.size()) != static_cast<ssize_t>(text.size()))
            throw Error("not enough memory to pass the PDF on");
        // The standard puts this mark within the last kilobyte.
        truncated_ = text.substr(text.size() - std::min<std::size_t>(text.size(), 1024)).find("%%EOF") ==
                     std::string_view::npos;
        const std::size_t report_bytes = (1 << 20) + std::size_t{200} * std::max(limits.max_pages, 0);
        page_points_ = parse_page_sizes(
            run_poppler({"pdfinfo", "-l", std::to_string(limits.max_pages)}, report_bytes), limits);
        units_ = PdfUnits(text, [this](const std::string& option) { return run_qpdf(option); });
    }

    int page_count() const override { return static_cast<int>(page_points_.size()); }

    StoredPage decode(int page, const DecodeHints& /*hints*/) const override {
        // Poppler takes a unit for a point, so its inches and its dots an inch are both off by that factor.
        const std::optional<double> unit = units_.of_page(page);
        const cv::Size2d inches = page_points_.at(page) / points_per_inch;
        const double dpi = std::min(
            std::max(std::floor(std::sqrt(pdf_page_pixels / std::abs(inches.area()))), points_per_inch),
            std::ceil(pdf_dpi * unit.value_or(1)));
        const auto dots = [&](double length) {
            return static_cast<std::uint64_t>(std::clamp(std::ceil(length * dpi), 0.0, 1e9));
        };
        const cv::Size size = checked_size(dots(inches.width), dots(inches.height), limits_);
        const std::string number = std::to_string(page + 1);
        // pdfinfo rounds the size, so leave room for a few more rows and columns, and the header.
        const std::string ppm = run_poppler(
            {"pdftoppm", "-cropbox", "-r", std::to_string(std::llround(dpi)), "-f", number, "-l", number},
            3 * (size.width + std::size_t{8}) * (size.height + 8));
        StoredPage stored = decode_pnm(bytes_of(ppm), limits_);
        stored.dpi = unit ? dpi / *unit : 0;
        if (!unit)
            stored.warning = "the page may be drawn too small: reading its /UserUnit needs qpdf";
        if (truncated_ && page == page_count() - 1)
            stored.warning = truncated_warning;
        return stored;
    }

private:
    std::string run_poppler(std::vector<std::string> words, std::size_t output_bytes) const {
        const std::string program = words[0];
        // Opened by this name, the file has a position of its own, and its real name is never an argument.
        words.emplace_back("/dev/stdin");
        ProgramOutput output =
            run_bounded(std::move(words), file_.get(),
                        {pdf_step_time, pdf_base_memory_bytes + 4 * output_bytes, output_bytes});
        if (!output.found)
            throw Error("reading a PDF needs " + program + "; install poppler-utils");
        if (!output.succeeded)
            throw_corrupt("PDF", output.err.find("Incorrect password") != std::string::npos
                                     ? "it needs a password"
                                 : truncated_         ? "it is cut short"
                                 : output.err.empty() ? program + " failed"
                                                      : last_line(output.err));
        return std::move(output.out);
    }

    std::optional<std::string> run_qpdf(const std::string& option) const {
        // Only a page with a unit needs qpdf, so its failure must not cost the others.
        try {
            ProgramOutput output =
                run_bounded({"qpdf", "--no-warn", "--warning-exit-0", option, "/dev/stdin"}, file_.get(),
                            {pdf_step_time, pdf_base_memory_bytes, qpdf_output_bytes});
            return output.succeeded ? std::optional(std::move(output.out)) : std::nullopt;
        } catch (const Error&) {
            return std::nullopt;
        }
    }

    Descriptor file_;
    FileLimits limits_;
    bool truncated_ = false;
    std::vector<cv::Size2d> page_points_;
    PdfUnits units_;
};

} // namespace

std::unique_ptr<Decoder> open_pdf(const FileContent& content, const FileLimits& limits) {
    return std::make_unique<PdfDecoder>(content, limits);
}

} // namespace guardbar
