#pragma once

#include "input/images/decoder.hpp"
#include "input/images/file_content.hpp"

namespace guardbar {

/// Pages are drawn by Poppler's programs: the library is under the GPL, and a process can be bounded.
std::unique_ptr<Decoder> open_pdf(const FileContent& content, const FileLimits& limits);

} // namespace guardbar
