#pragma once

#include "cli/command.hpp"

#include <array>

namespace guardbar::cli {

struct Command {
    std::string_view name;
    std::string_view summary;
    ExitStatus (*run)(const Arguments&);
};

inline constexpr std::array<Command, 0> commands = {};

} // namespace guardbar::cli
