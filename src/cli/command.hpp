#pragma once

#include <boost/program_options/options_description.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <boost/program_options/variables_map.hpp>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace guardbar::cli {

namespace po = boost::program_options;

/// As grep's.
enum class ExitStatus : int { found = 0, nothing = 1, error = 2 };

/// The words after the command's name.
using Arguments = std::vector<std::string>;

struct Help {
    std::string_view usage;
    std::string_view description;
    std::string_view examples;

    /// Such as "guardbar scan".
    std::string_view command() const { return usage.substr(0, usage.find(' ', usage.find(' ') + 1)); }
    bool replaces_zbar() const { return command() == "guardbar scan" || command() == "guardbar watch"; }
};

struct CommandLine {
    po::variables_map options;
    std::vector<std::string> operands;
};

/// Returns nothing once it has answered --help. Throws for an unknown or malformed option.
std::optional<CommandLine> parse_command_line(const Arguments& arguments, const Help& help,
                                              po::options_description& options);

} // namespace guardbar::cli
