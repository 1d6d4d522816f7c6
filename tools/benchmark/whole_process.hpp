#pragma once

#include <string>

namespace guardbar::tools {

/// Times `guardbar scan` on one photo from start to exit, by turns with ZXingReader if CMake found it, and
/// prints the medians. Throws Error if either fails.
void print_whole_process(const std::string& photo);

} // namespace guardbar::tools
