#include "cli/commands.hpp"
#include "cli/number_lists.hpp"
#include "cli/number_report.hpp"
#include "text/text_file.hpp"

#include <unistd.h>

#include <iostream>

namespace guardbar::cli {
namespace {

constexpr Help check_help = {
    "guardbar check [OPTION...] [NUMBER|LIST...]",
    "Checks UPC, EAN and ITF-14 numbers, adds a missing check digit, or recovers one digit written as '?'.\n"
    "A LIST is a text or CSV file. With neither it reads standard input, and on a terminal it prompts.",
    "  guardbar check 036000291452 978-0-7352-0044-9\n"
    "  guardbar check 03600029145                    add the check digit\n"
    "  guardbar check --format ean-13 978073520044   12 digits would be a whole UPC-A\n"
    "  guardbar check '0360?0291452'                 recover a digit\n"
    "  guardbar check --raw --format upc-a 04252614  expand UPC-E; upc-e shortens\n"
    "  guardbar check --steps 079400804501\n"
    "  guardbar check products.csv\n"
    "  guardbar check < numbers.txt"};

struct CheckSettings {
    std::optional<Format> format;
    bool steps = false;
    bool raw = false;
    bool show_pattern = false;
};

ExitStatus check_one(const std::string& given, const CheckSettings& settings) {
    const CheckedNumber number = check_number(given, settings.format);
    if (!settings.raw)
        std::cout << describe_number(number) << '\n';
    else if (number.verdict == Verdict::invalid)
        tell(given, "invalid; the check digit should be " + std::to_string(number.sum.check_digit()));
    else
        std::cout << whole_text(number) << '\n';
    if (settings.steps)
        std::cout << describe_steps(number);
    if (settings.show_pattern && number.verdict != Verdict::invalid && retail.contains(number.format)) {
        const std::string colors = encode_pattern(number, PatternStyle::colors);
        std::cout << "  colours      " << colors << "\n  decoded      " << whole_text(decode_pattern(colors))
                  << '\n';
    }
    warn_of_lost_zero(given, number);
    return status_of(number);
}

// Mistakes at the prompt have been seen and answered, so they do not count towards the exit status.
ExitStatus prompt_for_numbers(const CheckSettings& settings) {
    std::cerr << "Type a number to check; q or Ctrl-D ends.\n";
    for (std::string line; std::cerr << "number> " && std::getline(std::cin, line);) {
        const std::string_view typed = trimmed(line);
        if (typed == "q" || typed == "Q" || typed == "quit" || typed == "exit")
            return ExitStatus::found;
        for (const std::string& given : numbers_on_line(typed, settings.format))
            try {
                check_one(given, settings);
            } catch (const Error& error) {
                tell(given, error.what());
            }
    }
    std::cerr << '\n';
    return ExitStatus::found;
}

} // namespace

ExitStatus run_check(const Arguments& arguments) {
    CheckSettings settings;
    po::options_description options("Options");
    auto add = options.add_options();
    add("format", po::value<std::string>()->value_name("NAME"),
        "UPC-A, UPC-E, EAN-13, EAN-8 or ITF-14 (default: by length)");
    add("steps", po::bool_switch(&settings.steps), "print the working");
    add("raw", po::bool_switch(&settings.raw), "print only the whole numbers that are right");
    add_list_options(options);
    const std::optional<CommandLine> line = parse_command_line(arguments, check_help, options);
    if (!line)
        return ExitStatus::found;
    settings.format = number_format(line->options);
    settings.show_pattern = line->operands.empty() && isatty(STDIN_FILENO) != 0;
    if (settings.show_pattern)
        return prompt_for_numbers(settings);
    return for_each_number(line->operands, list_request_from(line->options, settings.format),
                           [&](const std::string& given) { return check_one(given, settings); });
}

} // namespace guardbar::cli
