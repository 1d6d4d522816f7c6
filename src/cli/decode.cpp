#include "cli/commands.hpp"
#include "cli/number_input.hpp"
#include "cli/number_report.hpp"

#include <unistd.h>

#include <algorithm>
#include <iostream>
#include <numeric>

namespace guardbar::cli {
namespace {

constexpr Help decode_help = {
    "guardbar decode [OPTION...] PATTERN...",
    "Prints the UPC or EAN number of a pattern of bits (1 and 0), colours (B and W) or widths, read from\n"
    "either end, or names the guard or digit that is malformed. Patterns may also be piped in, one a line.",
    "  guardbar decode 101001110100100110111001001101101011110011001010101\n"
    "  guardbar decode 111 2311 2122 1321 2212 1114 2221 111111\n"
    "  guardbar encode --style colors 036000291452 | guardbar decode"};

// A pattern typed with spaces and no quotes arrives in pieces, most of them shorter than any whole
// pattern. A short word among whole patterns is a malformed one of its own.
std::vector<std::string> join_pattern_pieces(const std::vector<std::string>& words) {
    constexpr std::size_t shortest_pattern = 33;
    const auto is_piece = [](const std::string& word) { return word.size() < shortest_pattern; };
    if (2 * std::ranges::count_if(words, is_piece) <= std::ssize(words))
        return words;
    return {std::accumulate(words.begin(), words.end(), std::string())};
}

} // namespace

ExitStatus run_decode(const Arguments& arguments) {
    bool steps = false;
    po::options_description options("Options");
    options.add_options()("steps", po::bool_switch(&steps), "print the working of the check digit");
    const std::optional<CommandLine> line = parse_command_line(arguments, decode_help, options);
    if (!line)
        return ExitStatus::found;
    if (line->operands.empty() && isatty(STDIN_FILENO) != 0)
        throw Error("decode needs a pattern; see 'guardbar decode --help'");
    return for_each_item(join_pattern_pieces(line->operands), [&](const std::string& pattern) {
        const CheckedNumber number = decode_pattern(pattern);
        std::cout << describe_number(number) << '\n' << (steps ? describe_steps(number) : "");
        return status_of(number);
    });
}

} // namespace guardbar::cli
