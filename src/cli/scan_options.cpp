#include "cli/scan_options.hpp"

#include "reader/effort.hpp"

#include <algorithm>

namespace guardbar::cli {

void add_scan_options(po::options_description& options) {
    auto add = options.add_options();
    add("formats", po::value<std::string>()->value_name("LIST")->default_value("all"),
        "read only these, separated by commas: upc-a, upc-e, ean-13, ean-8, code-128, code-39, code-93, itf, "
        "codabar, databar, databar-limited, databar-expanded, or retail for the first four");
    add("length", po::value<std::vector<std::string>>()->value_name("[FORMAT=]N[-M][,...]"),
        "report only values of these lengths, as in ITF=14,44; repeatable");
    add("effort", po::value<std::string>()->value_name("LEVEL")->default_value("normal"),
        "fast (sharp codes only), normal or max");
    add("code39-full-ascii", "read Code 39 pairs such as +A as the characters that they stand for");
    add("code39-check-character", "require Code 39's check character, and drop it from the text");
}

ScanOptions scan_options_from(const po::variables_map& values) {
    std::vector<Length> lengths;
    if (values.count("length") != 0)
        for (const std::string& list : values["length"].as<std::vector<std::string>>())
            std::ranges::copy(parse_lengths(list), std::back_inserter(lengths));
    return {.formats = parse_formats(values["formats"].as<std::string>()),
            .effort = parse_effort(values["effort"].as<std::string>()),
            .code39_full_ascii = values.count("code39-full-ascii") != 0,
            .code39_check_character = values.count("code39-check-character") != 0,
            .lengths = std::move(lengths)};
}

} // namespace guardbar::cli
