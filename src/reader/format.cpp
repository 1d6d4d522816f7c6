#include "reader/content/nearest_name.hpp"

#include <guardbar/error.hpp>
#include <guardbar/format.hpp>

#include <algorithm>
#include <array>
#include <cctype>
#include <string>

namespace guardbar {
namespace {

// In the order of the enumeration.
constexpr std::array<std::string_view, 12> format_names = {
    "UPC-A",   "UPC-E", "EAN-13",  "EAN-8",   "Code 128",        "Code 39",
    "Code 93", "ITF",   "Codabar", "DataBar", "DataBar Limited", "DataBar Expanded"};

std::string folded_name(std::string_view name) {
    std::string folded;
    for (const char letter : name)
        if (letter != ' ' && letter != '-' && letter != '_')
            folded += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return folded;
}

} // namespace

std::string_view to_string(Format format) {
    return format_names.at(static_cast<std::size_t>(format));
}

Format parse_format(std::string_view name) {
    const std::string wanted = folded_name(name);
    std::string known;
    for (std::size_t i = 0; i < format_names.size(); ++i) {
        if (folded_name(format_names[i]) == wanted)
            return static_cast<Format>(i);
        known.append(i == 0 ? "" : ", ").append(format_names[i]);
    }
    throw Error("unknown format '" + std::string(name) + "'" +
                did_you_mean(name, {format_names.begin(), format_names.end()}) + "; the formats are " +
                known);
}

Formats parse_formats(std::string_view list) {
    Formats formats;
    for (std::size_t start = 0; start <= list.size();) {
        const std::size_t end = std::min(list.find(',', start), list.size());
        const std::string_view name = list.substr(start, end - start);
        const std::string folded = folded_name(name);
        if (const std::string hint = did_you_mean(name, {"retail"}); !hint.empty() && folded != "retail")
            throw Error("unknown format '" + std::string(name) + "'" + hint);
        formats = formats | (folded == "all"      ? Formats::all()
                             : folded == "retail" ? retail
                                                  : parse_format(name));
        start = end + 1;
    }
    return formats;
}

} // namespace guardbar
