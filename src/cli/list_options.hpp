#pragma once

#include "cli/command.hpp"
#include "input/lists/entries.hpp"

// The options that say how a list is laid out, for every command that reads one.
namespace guardbar::cli {

struct ListRequest {
    lists::ListOptions options;
    std::optional<char> delimiter;
};

void add_list_options(po::options_description& options);

/// Throws Error for values that are malformed or contradict each other.
ListRequest list_request_from(const po::variables_map& values, std::optional<Format> format);

} // namespace guardbar::cli
