#include "common/table.hpp"

#include "text/terminal_text.hpp"

#include <algorithm>
#include <iomanip>
#include <iostream>
#include <sstream>

namespace guardbar::tools {
namespace {

std::string cell_text(const std::string& cell) {
    std::string text;
    for (const char character : printable(cell))
        text += character == '|' ? "\\|" : std::string(1, character);
    return text;
}

} // namespace

void print_table(const std::vector<Cells>& rows, std::size_t label_columns) {
    std::vector<std::size_t> widths(rows.at(0).size(), 1);
    for (const Cells& row : rows)
        for (std::size_t i = 0; i < row.size(); ++i)
            widths.at(i) = std::max(widths.at(i), cell_text(row[i]).size());
    for (const Cells& row : rows) {
        for (std::size_t i = 0; i < widths.size(); ++i)
            std::cout << "| " << (i < label_columns ? std::left : std::right)
                      << std::setw(static_cast<int>(widths[i])) << (i < row.size() ? cell_text(row[i]) : "")
                      << ' ';
        std::cout << "|\n";
        if (&row != &rows.front())
            continue;
        for (std::size_t i = 0; i < widths.size(); ++i)
            std::cout << '|' << std::string(widths[i] + 1, '-') << (i < label_columns ? '-' : ':');
        std::cout << "|\n";
    }
    std::cout << '\n' << std::flush;
}

std::string decimal(double value, int places) {
    std::ostringstream text;
    text << std::fixed << std::setprecision(places) << value;
    return text.str();
}

std::string percent(std::size_t part, std::size_t whole) {
    return whole == 0 ? "" : decimal(100.0 * static_cast<double>(part) / static_cast<double>(whole), 1);
}

} // namespace guardbar::tools
