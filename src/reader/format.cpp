#include "reader/content/nearest_name.hpp"
#include "reader/linear/symbologies/symbology.hpp"

#include <guardbar/error.hpp>
#include <guardbar/format.hpp>

#include <algorithm>
#include <array>
#include <cctype>
#include <string>

namespace guardbar {
namespace {

std::string folded_name(std::string_view name) {
    std::string folded;
    for (const char letter : name)
        if (letter != ' ' && letter != '-' && letter != '_')
            folded += static_cast<char>(std::tolower(static_cast<unsigned char>(letter)));
    return folded;
}

Formats group_or_format(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, Formats>, 4> groups = {{{"all", Formats::all()},
                                                                             {"default", default_formats},
                                                                             {"linear", linear_formats},
                                                                             {"retail", retail}}};
    for (const auto& [own, formats] : groups)
        if (own == folded_name(name))
            return formats;
    if (const std::string hint = did_you_mean(name, {"default", "linear", "retail"}); !hint.empty())
        throw Error("unknown format '" + std::string(name) + "'" + hint);
    return parse_format(name);
}

} // namespace

std::string_view to_string(Format format) {
    if (static_cast<std::size_t>(format) >= symbology::table().size())
        throw std::out_of_range("no such format");
    return symbology::row_of(format).name;
}

Format parse_format(std::string_view name) {
    const std::string wanted = folded_name(name);
    std::string known;
    std::vector<std::string> names;
    for (const symbology::Symbology* row : symbology::table()) {
        if (folded_name(row->name) == wanted)
            return row->format;
        known.append(names.empty() ? "" : ", ").append(row->name);
        names.emplace_back(row->name);
    }
    throw Error("unknown format '" + std::string(name) + "'" + did_you_mean(name, names) +
                "; the formats are " + known);
}

Formats parse_formats(std::string_view list) {
    Formats formats;
    for (std::size_t start = 0; start <= list.size();) {
        const std::size_t end = std::min(list.find(',', start), list.size());
        const std::string_view name = list.substr(start, end - start);
        formats = formats | group_or_format(name);
        start = end + 1;
    }
    return formats;
}

} // namespace guardbar
