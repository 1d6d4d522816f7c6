#include "cli/commands.hpp"
#include "cli/number_lists.hpp"
#include "cli/number_report.hpp"

#include <unistd.h>

#include <iostream>

namespace guardbar::cli {
namespace {

constexpr Help encode_help = {
    "guardbar encode [OPTION...] NUMBER|LIST...",
    "Prints the modules of a UPC or EAN number, from its first bar to its last. A missing check digit is\n"
    "added, and a wrong one is refused. A LIST is a text or CSV file, and may also be piped in.",
    "  guardbar encode 012000002304\n"
    "  guardbar encode --style colors 03600029145\n"
    "  guardbar encode --style widths 9780735200449+51299"};

PatternStyle parse_pattern_style(const std::string& name) {
    if (name == "bits")
        return PatternStyle::bits;
    if (name == "colors" || name == "colours")
        return PatternStyle::colors;
    if (name == "widths")
        return PatternStyle::widths;
    throw Error("--style takes bits, colors or widths, not '" + name + "'");
}

} // namespace

ExitStatus run_encode(const Arguments& arguments) {
    po::options_description options("Options");
    auto add = options.add_options();
    add("style", po::value<std::string>()->default_value("bits")->value_name("NAME"),
        "bits (1 and 0), colors (B and W) or widths");
    add("format", po::value<std::string>()->value_name("NAME"),
        "UPC-A, UPC-E, EAN-13 or EAN-8 (default: by length)");
    add_list_options(options);
    const std::optional<CommandLine> line = parse_command_line(arguments, encode_help, options);
    if (!line)
        return ExitStatus::found;
    if (line->operands.empty() && isatty(STDIN_FILENO) != 0)
        throw Error("encode needs a number; see 'guardbar encode --help'");
    const PatternStyle style = parse_pattern_style(line->options["style"].as<std::string>());
    const std::optional<Format> format = number_format(line->options);
    return for_each_number(
        line->operands, list_request_from(line->options, format), [&](const std::string& given) {
            const CheckedNumber number = check_number(given, format);
            if (number.verdict == Verdict::invalid)
                tell(given, "invalid; the check digit should be " + std::to_string(number.sum.check_digit()));
            else
                std::cout << encode_pattern(number, style) << '\n';
            warn_of_lost_zero(given, number);
            return status_of(number);
        });
}

} // namespace guardbar::cli
