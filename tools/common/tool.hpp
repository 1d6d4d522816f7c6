#pragma once

#include "cli/command.hpp"

#include <functional>

namespace guardbar::tools {

/// The body of a tool's main(). It keeps OpenCV on the calling thread, and turns an exception into a message
/// and status 2.
int run_tool(int argc, char** argv, const std::function<int(const cli::Arguments&)>& body);

/// The processor time that this thread spends on `work`, which other load disturbs less than the clock.
double cpu_milliseconds(const std::function<void()>& work);

} // namespace guardbar::tools
