#include "input/documents/pdf_units.hpp"

#include <locale>
#include <sstream>

namespace guardbar {
namespace {

constexpr std::string_view user_unit_key = "/UserUnit";
// In points; the most that Acrobat takes.
constexpr double largest_user_unit = 75000;

/// "3,0" if the text starts with the reference "3 0 R"; or "".
std::string referenced_object(const std::string& text) {
    std::istringstream words(text);
    words.imbue(std::locale::classic());
    unsigned number = 0;
    unsigned generation = 0;
    std::string mark;
    return words >> number >> generation >> mark && mark == "R"
               ? std::to_string(number) + ',' + std::to_string(generation)
               : "";
}

} // namespace

PdfUnits::PdfUnits(std::string_view file, Qpdf qpdf)
    : qpdf_(std::move(qpdf)), names_unit_(file.find(user_unit_key) != std::string_view::npos) {
    // Only an object stream can hide the key, so other files are spared the call.
    if (!names_unit_ && file.find("/ObjStm") == std::string_view::npos)
        return;
    std::istringstream lines(qpdf_("--show-pages").value_or(""));
    for (std::string line; std::getline(lines, line);)
        if (line.starts_with("page ")) // "page 1: 3 0 R"
            page_objects_.push_back(referenced_object(line.substr(line.find(':') + 1)));
}

std::optional<double> PdfUnits::of_page(int page) const {
    const std::optional<std::string> dictionary =
        page < std::ssize(page_objects_) ? qpdf_("--show-object=" + page_objects_[page]) : std::nullopt;
    if (!dictionary)
        return names_unit_ ? std::nullopt : std::optional(1.0);
    const std::size_t key = dictionary->rfind(' ' + std::string(user_unit_key) + ' ');
    if (key == std::string::npos)
        return 1;
    std::string value = dictionary->substr(key + 1 + user_unit_key.size());
    if (const std::string object = referenced_object(value); !object.empty())
        value = qpdf_("--show-object=" + object).value_or("");
    std::istringstream words(value);
    words.imbue(std::locale::classic());
    double unit = 0;
    return words >> unit && unit > 0 && unit <= largest_user_unit ? unit : 1;
}

} // namespace guardbar
