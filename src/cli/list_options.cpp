#include "cli/list_options.hpp"

#include <guardbar/error.hpp>

namespace guardbar::cli {
namespace {

char parse_delimiter(const std::string& name) {
    if (name != "tab" && name != "none" && name.size() != 1)
        throw Error("--delimiter takes one character, tab or none");
    return name == "tab" ? '\t' : name == "none" ? lists::no_delimiter : name.front();
}

} // namespace

void add_list_options(po::options_description& options) {
    auto add = options.add_options();
    add("column", po::value<std::string>()->value_name("NAME|N"), "the column of the data (default: found)");
    add("delimiter", po::value<std::string>()->value_name("CHAR"),
        "a character, tab or none (default: found)");
    add("header", "the list starts with a heading (default: found)");
    add("no-header", "every row of the list is data");
}

ListRequest list_request_from(const po::variables_map& values, std::optional<Format> format) {
    ListRequest request{.options = {.format = format}};
    if (values.count("column") != 0)
        request.options.column = values["column"].as<std::string>();
    if (values.count("delimiter") != 0)
        request.delimiter = parse_delimiter(values["delimiter"].as<std::string>());
    if (values.count("header") + values.count("no-header") > 1)
        throw Error("choose one of --header and --no-header");
    if (values.count("header") + values.count("no-header") == 1)
        request.options.header = values.count("header") != 0;
    return request;
}

} // namespace guardbar::cli
