#include "cli/command.hpp"

#include <boost/program_options/parsers.hpp>

#include <iostream>

namespace guardbar::cli {

std::optional<CommandLine> parse_command_line(const Arguments& arguments, const Help& help,
                                              po::options_description& options) {
    options.add_options()("help,h", "show this help");
    // An abbreviation that works today would turn ambiguous when an option is added.
    const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    const po::parsed_options parsed = po::command_line_parser(arguments).options(options).style(style).run();
    CommandLine line;
    po::store(parsed, line.options);
    if (line.options.count("help") != 0) {
        std::cout << "Usage: " << help.usage << "\n\n"
                  << help.description << "\n\n"
                  << options << "\nExamples:\n"
                  << help.examples << '\n';
        return std::nullopt;
    }
    po::notify(line.options);
    line.operands = po::collect_unrecognized(parsed.options, po::include_positional);
    return line;
}

} // namespace guardbar::cli
