#include "cli/opencv/grade_output.hpp"

#include "cli/barcode_output.hpp"
#include "cli/scan_report.hpp"
#include "grade/print_size.hpp"
#include "grade/report/report.hpp"
#include "grade/wording.hpp"
#include "platform/output_file.hpp"

#include <nlohmann/json.hpp>

namespace guardbar::cli {
namespace {

constexpr std::array<std::pair<Parameter, double Quality::*>, 6> graded_percentages = {{
    {Parameter::symbol_contrast, &Quality::symbol_contrast},
    {Parameter::min_reflectance, &Quality::min_reflectance},
    {Parameter::min_edge_contrast, &Quality::min_edge_contrast},
    {Parameter::modulation, &Quality::modulation},
    {Parameter::defects, &Quality::defects},
    {Parameter::decodability, &Quality::decodability},
}};

nlohmann::ordered_json quality_json(const Quality& quality) {
    using Json = nlohmann::ordered_json;
    // Adding 0 turns -0.0 into 0.0.
    const auto rounded = [&](std::optional<double> value, double scale = 10) {
        return value && !quality.not_graded ? Json(std::round(*value * scale) / scale + 0.0) : Json();
    };
    const auto name_or_null = [](const auto& value) { return value ? Json(to_string(*value)) : Json(); };
    Json fields = {{"grade", rounded(quality.grade)},
                   {"letter", quality.not_graded ? Json() : Json(std::string(1, quality.letter))},
                   {"limited_by", name_or_null(quality.limited_by)}};
    for (const auto& [parameter, percent] : graded_percentages)
        fields[std::string(to_string(parameter))] = rounded(quality.*percent);
    fields["bar_growth"] = rounded(quality.bar_growth);
    fields["artwork"] = quality.artwork;
    fields["size"] = Json();
    if (const std::optional<PrintSize>& size = quality.size)
        fields["size"] = {{"module_mm", rounded(size->module_mm, 1000)},
                          {"height_mm", rounded(size->height_mm)},
                          {"magnification", rounded(size->magnification)},
                          {"within_gs1", size->within_gs1 ? Json(*size->within_gs1) : Json()}};
    fields["not_graded"] = name_or_null(quality.not_graded);
    fields["advice"] = quality.advice;
    return fields;
}

} // namespace

std::string graded_json_line(const std::string& file, const grading::GradedPage& page) {
    nlohmann::ordered_json line = page_json(file, page.found);
    auto symbol = page.symbols.begin();
    for (std::size_t i = 0; i < page.found.barcodes.size(); ++i)
        if (linear_formats.contains(page.found.barcodes[i].format))
            line["barcodes"][i]["quality"] = quality_json(symbol++->quality);
    return json_line(line) + '\n';
}

std::string graded_lines(const grading::Assessment& symbol) {
    const Quality& quality = symbol.quality;
    std::string lines = plain_line(symbol.code) + "  " + grading::verdict_in_words(quality) + '\n';
    if (!quality.not_graded)
        for (const auto& [parameter, percent] : graded_percentages) {
            constexpr std::size_t line_width = 24;
            const std::string name = grading::in_words(parameter);
            const std::string value = grading::decimal(quality.*percent, 1);
            lines.append("  ")
                .append(name)
                .append(line_width - name.size() - value.size(), ' ')
                .append(value);
            lines += "%  grade " + grading::decimal(symbol.grade_of(parameter), 1) + '\n';
        }
    if (quality.size)
        lines += "  " + grading::size_in_words(*quality.size) + '\n';
    if (quality.artwork)
        lines += "  this is artwork or a two-tone scan, so it shows nothing of real ink and paper\n";
    for (const std::string& advice : quality.advice)
        lines += "  - " + advice + '\n';
    return lines;
}

GradeReports::GradeReports(std::filesystem::path path) : path_(std::move(path)) {
    std::string ending = path_.extension().string();
    std::ranges::transform(ending, ending.begin(), [](unsigned char letter) { return std::tolower(letter); });
    if (ending != ".pdf" && ending != ".png")
        throw Error(path_.string() + ": a report's name must end in .pdf or .png");
    type_ = ending == ".pdf" ? ReportType::pdf : ReportType::png;
}

void GradeReports::write(std::span<const std::string> inputs) const {
    const auto save = [&](const std::filesystem::path& path, const std::string& bytes) {
        std::error_code unknown;
        for (const std::string& input : inputs)
            if (std::filesystem::equivalent(input, path, unknown))
                throw Error(path.string() + ": the report would replace a file that was graded");
        write_file(path, bytes);
    };
    if (type_ == ReportType::pdf && !pages_.empty())
        save(path_, grading::pdf_of_pages(pages_));
    for (std::size_t i = 0; type_ == ReportType::png && i < pages_.size(); ++i) {
        const std::string number = i == 0 ? "" : '-' + std::to_string(i + 1);
        save(path_.parent_path() / (path_.stem().string() + number + path_.extension().string()), pages_[i]);
    }
}

} // namespace guardbar::cli
