#pragma once

#include "cli/list_options.hpp"
#include "cli/number_input.hpp"

namespace guardbar::cli {

/// Handles each operand as a number, or as a list of them if it names a file; "-" or none at all means
/// standard input. What throws Error is reported and the rest go on. Returns the worst status.
ExitStatus for_each_number(const std::vector<std::string>& operands, const ListRequest& request,
                           const ItemHandler& handle);

} // namespace guardbar::cli
