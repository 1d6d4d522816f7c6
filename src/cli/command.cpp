#include "cli/command.hpp"

#include "cli/zbar_habits.hpp"
#include "reader/content/nearest_name.hpp"

#include <guardbar/error.hpp>

#include <boost/program_options/parsers.hpp>

#include <algorithm>
#include <iostream>

namespace guardbar::cli {
namespace {

std::vector<std::string> long_option_names(const po::options_description& options) {
    std::vector<std::string> names;
    for (const auto& option : options.options())
        names.push_back("--" + option->long_name());
    return names;
}

[[noreturn]] void refuse_option(const std::string& word, const Arguments& arguments, const Help& help,
                                const po::options_description& options) {
    const auto place = std::ranges::find(arguments, word);
    const std::string equivalent =
        help.replaces_zbar() ? zbar_equivalent(word, arguments.end() - place > 1 ? place[1] : "") : "";
    if (!equivalent.empty())
        throw Error("'" + word + "' is an option of ZBar; " + equivalent);
    const std::string name = word.substr(0, word.find('='));
    throw Error("unknown option '" + name + "'" + did_you_mean(name, long_option_names(options)) + "; see '" +
                std::string(help.command()) + " --help'");
}

} // namespace

std::optional<CommandLine> parse_command_line(const Arguments& arguments, const Help& help,
                                              po::options_description& options) {
    options.add_options()("help,h", "show this help");
    // An abbreviation that works today would turn ambiguous when an option is added.
    const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
    po::parsed_options parsed =
        po::command_line_parser(arguments).options(options).style(style).allow_unregistered().run();
    std::erase_if(parsed.options, [&](const po::option& option) {
        return option.unregistered && help.replaces_zbar() &&
               is_needless_zbar_option(option.original_tokens.front());
    });
    for (const po::option& option : parsed.options) {
        // With one hyphen, -json would be -j with the value "son".
        const std::string word = option.original_tokens.empty() ? "" : option.original_tokens.front();
        const bool lacks_hyphen = option.position_key < 0 && word.size() > 2 &&
                                  options.find_nothrow(word.substr(1), false) != nullptr;
        if (option.unregistered || lacks_hyphen)
            refuse_option(word.empty() ? option.string_key : word, arguments, help, options);
    }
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
