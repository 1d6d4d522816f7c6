#include "cli/number_lists.hpp"

#include "input/images/file_type.hpp"
#include "input/lists/cells.hpp"
#include "numbers/digits.hpp"
#include "text/terminal_text.hpp"
#include "text/text_file.hpp"
#include "text/words.hpp"

#include <algorithm>
#include <filesystem>
#include <iostream>

namespace guardbar::cli {
namespace {

bool names_list(const std::string& operand) {
    std::error_code unknown;
    const std::string extension = folded(std::filesystem::path(operand).extension().string());
    return operand == "-" || (!numbers::looks_like_number(operand) &&
                              (std::filesystem::exists(operand, unknown) || has_image_extension(operand) ||
                               is_one_of(extension, {"csv", "tsv", "txt"})));
}

class NumberList {
public:
    NumberList(const std::string& path, const ListRequest& request, const ItemHandler& handle)
        : reader_(path), on_input_(path == "-"), request_(request), handle_(handle) {}

    // A table is read whole. A plain list is answered line by line from its first number on, since the next
    // line may be a long time coming from a hand scanner.
    ExitStatus run() {
        std::vector<std::string> start;
        bool is_table =
            request_.delimiter || !request_.options.column.empty() || request_.options.header == true;
        bool is_plain = false;
        for (std::optional<std::string> line; !is_plain && (line = reader_.next());) {
            const std::string text = lists::plain_line(*line);
            start.push_back(std::move(*line));
            const bool bare = is_bare_numbers(text);
            is_plain = bare && !is_table;
            is_table = is_table || (!bare && text.find_first_of(",;\t") != std::string::npos);
        }
        handle_rows(lists::parse_table(std::move(start), reader_.name(),
                                       is_plain ? lists::single_column : request_.delimiter));
        while (const std::optional<std::string> line = is_plain ? reader_.next() : std::nullopt)
            if (const std::string cell = lists::plain_cell(lists::plain_line(*line));
                !cell.empty() && cell != heading_ && !lists::is_code_fence(cell))
                handle_cell(cell, reader_.line_number());
        if (!worst_)
            tell(reader_.name(), "it is empty");
        return worst_.value_or(ExitStatus::nothing);
    }

private:
    bool is_bare_numbers(const std::string& line) const {
        const std::optional<Format> format = request_.options.format;
        const std::vector<std::string> numbers = numbers_on_line(line, format);
        return numbers.size() > 1 ||
               (numbers.size() == 1 && numbers[0].find('\t') == std::string::npos &&
                (lists::holds_item_number(numbers[0]) || is_item_number(numbers[0], format)) &&
                !numbers[0].starts_with('('));
    }

    void handle_rows(const std::vector<lists::Row>& rows) {
        if (rows.empty())
            return;
        lists::EntryList list;
        try {
            list = lists::select_entries(rows, request_.options);
        } catch (const Error& error) {
            throw Error(reader_.name() + ": " + error.what());
        }
        for (const std::string& note : list.notes)
            tell(reader_.name(), note);
        heading_ = list.heading;
        for (const lists::ListEntry& entry : list.entries)
            handle_cell(entry.data, entry.line);
    }

    void handle_cell(const std::string& cell, std::size_t line) {
        const std::string place = (on_input_ ? "line " : reader_.name() + ':') + std::to_string(line) + ": ";
        const auto handle_or_explain = [&](const std::string& item) {
            const std::string cause = item.empty() ? "there is no number" : lists::mistaken_for_number(item);
            return cause.empty() ? handle_(item) : throw Error(cause);
        };
        for (const std::string& item :
             cell.empty() ? std::vector{cell} : numbers_on_line(cell, request_.options.format))
            worst_ =
                std::max(worst_.value_or(ExitStatus::found), handle_or_tell(item, place, handle_or_explain));
        flush_answers();
    }

    ListReader reader_;
    bool on_input_;
    const ListRequest& request_;
    const ItemHandler& handle_;
    std::string heading_;
    std::optional<ExitStatus> worst_;
};

ExitStatus handle_list(const std::string& path, const ListRequest& request, const ItemHandler& handle) {
    try {
        if (has_image_extension(path))
            throw Error(path + ": this command takes numbers and lists; 'guardbar scan' reads pictures");
        return NumberList(path, request, handle).run();
    } catch (const Error& error) {
        flush_answers();
        std::cerr << "guardbar: " + printable(error.what()) + '\n';
        return ExitStatus::error;
    }
}

} // namespace

ExitStatus for_each_number(const std::vector<std::string>& operands, const ListRequest& request,
                           const ItemHandler& handle) {
    if (operands.empty())
        return handle_list("-", request, handle);
    ExitStatus worst = ExitStatus::found;
    for (const std::string& item : join_digit_groups(operands, request.options.format))
        worst = std::max(worst, names_list(item) ? handle_list(item, request, handle)
                                                 : handle_or_tell(item, "", handle));
    return worst;
}

} // namespace guardbar::cli
