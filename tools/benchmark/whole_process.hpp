#pragma once

#include <string>

namespace guardbar::tools {

/// Times `guardbar scan` from start to exit, and prints the medians. On a photo it takes turns with
/// ZXingReader, if CMake found that, and with itself on one core. On a folder with a truth.jsonl it takes
/// turns with the decoding of the photos. Throws Error if a program fails.
void print_whole_process(const std::string& path);

} // namespace guardbar::tools
