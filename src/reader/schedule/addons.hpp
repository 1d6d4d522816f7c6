#pragma once

#include "reader/schedule/workspace.hpp"

namespace guardbar::schedule {

/// The digits of the add-on to the right of a retail symbol that has been read, or nothing.
std::string read_addon(Workspace& work, const judge::Finding& main);

} // namespace guardbar::schedule
