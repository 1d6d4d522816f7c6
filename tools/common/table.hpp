#pragma once

#include <string>
#include <vector>

namespace guardbar::tools {

using Cells = std::vector<std::string>;

/// Prints a Markdown table, which plot.py can read, and a blank line. The first row is its header, and the
/// first `label_columns` columns hold names.
void print_table(const std::vector<Cells>& rows, std::size_t label_columns);

std::string decimal(double value, int places);

/// With one decimal place and no sign; empty if `whole` is 0.
std::string percent(std::size_t part, std::size_t whole);

} // namespace guardbar::tools
