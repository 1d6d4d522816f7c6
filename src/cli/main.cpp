#include "cli/commands.hpp"
#include "support/terminal_text.hpp"

#include <guardbar/error.hpp>

#include <iomanip>
#include <iostream>

namespace guardbar::cli {
namespace {

void print_overview(std::ostream& out) {
    out << "Usage: guardbar COMMAND [OPTION...]\n\nReads and draws linear barcodes.\n\nCommands:\n";
    for (const Command& command : commands)
        out << "  " << std::left << std::setw(8) << command.name << command.summary << '\n';
    out << "\n'guardbar COMMAND --help' gives options and examples.\n"
           "Exit status: 0 found or valid, 1 nothing found or invalid, 2 an error.\n";
}

ExitStatus dispatch(Arguments words) {
    if (words.empty()) {
        print_overview(std::cerr);
        return ExitStatus::error;
    }
    if (words[0] == "--help" || words[0] == "-h") {
        print_overview(std::cout);
        return ExitStatus::found;
    }
    if (words[0] == "--version") {
        std::cout << "guardbar " GUARDBAR_VERSION "\n";
        return ExitStatus::found;
    }
    for (const Command& command : commands)
        if (command.name == words[0]) {
            words.erase(words.begin());
            return command.run(words);
        }
    throw Error("unknown command '" + words[0] + "'; see 'guardbar --help'");
}

} // namespace
} // namespace guardbar::cli

int main(int argc, char** argv) {
    using namespace guardbar;
    try {
        const cli::ExitStatus status = cli::dispatch({argv + 1, argv + argc});
        if (!std::cout.flush())
            throw Error("cannot write to standard output");
        return static_cast<int>(status);
    } catch (const std::exception& error) {
        std::cerr << "guardbar: " << printable(error.what()) << '\n';
        return static_cast<int>(cli::ExitStatus::error);
    }
}
