#include "cli/number_input.hpp"

#include "input/lists/table.hpp"
#include "numbers/digits.hpp"
#include "text/terminal_text.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <iostream>
#include <iterator>
#include <sstream>

namespace guardbar::cli {
namespace {

ExitStatus handle_standard_input(const ItemHandler& handle) {
    std::optional<ExitStatus> worst;
    ListReader reader("-");
    while (const std::optional<std::string> line = reader.next()) {
        if (trimmed(*line).empty())
            continue;
        const std::string place = "line " + std::to_string(reader.line_number()) + ": ";
        worst = std::max(worst.value_or(ExitStatus::found),
                         handle_or_tell(std::string(trimmed(*line)), place, handle));
        flush_answers();
    }
    if (!worst)
        tell(reader.name(), "it is empty");
    return worst.value_or(ExitStatus::nothing);
}

} // namespace

bool is_item_number(const std::string& text, std::optional<Format> format) {
    try {
        check_number(text, format);
        return true;
    } catch (const Error&) {
        return false;
    }
}

ExitStatus handle_or_tell(const std::string& item, const std::string& place, const ItemHandler& handle) {
    try {
        return handle(item);
    } catch (const Error& error) {
        tell(place + (item.empty() ? "''" : item), error.what());
        return ExitStatus::error;
    }
}

void flush_answers() {
    if (!std::cout.flush())
        throw Error("cannot write to standard output");
}

std::optional<Format> number_format(const po::variables_map& options) {
    if (options.count("format") == 0)
        return std::nullopt;
    const auto& name = options["format"].as<std::string>();
    const std::string plain_name = folded(name);
    const Format format = plain_name == "itf14" || plain_name == "gtin14" ? Format::itf : parse_format(name);
    if (!(retail | Format::itf).contains(format))
        throw Error("--format takes UPC-A, UPC-E, EAN-13, EAN-8 or ITF-14");
    return format;
}

std::vector<std::string> join_digit_groups(const std::vector<std::string>& words,
                                           std::optional<Format> format) {
    std::string joined;
    for (const std::string& word : words) {
        if (word == "-" || is_item_number(word, format))
            return words;
        joined.append(joined.empty() ? "" : " ").append(word);
    }
    return is_item_number(joined, format) ? std::vector{joined} : words;
}

std::vector<std::string> numbers_on_line(std::string_view line, std::optional<Format> format) {
    const std::string cell = lists::plain_cell(line);
    std::istringstream stream(cell);
    const std::vector<std::string> words(std::istream_iterator<std::string>(stream), {});
    const bool several = std::all_of(words.begin(), words.end(),
                                     [&](const std::string& word) { return is_item_number(word, format); });
    return several ? words : std::vector{cell};
}

ExitStatus for_each_item(std::vector<std::string> operands, const ItemHandler& handle) {
    if (operands.empty())
        operands.emplace_back("-");
    ExitStatus worst = ExitStatus::found;
    for (const std::string& item : operands)
        worst =
            std::max(worst, item == "-" ? handle_standard_input(handle) : handle_or_tell(item, "", handle));
    return worst;
}

void tell(std::string_view subject, std::string_view message) {
    constexpr std::size_t longest_subject = 200;
    std::cerr << "guardbar: " + printable(subject.substr(0, longest_subject)) +
                     (subject.size() > longest_subject ? "...: " : ": ") + printable(message) + '\n';
}

void warn_of_lost_zero(const std::string& given, const CheckedNumber& number) {
    const std::string warning = numbers::lost_zero_warning(number);
    if (!warning.empty())
        tell(given, "warning: " + warning);
}

} // namespace guardbar::cli
