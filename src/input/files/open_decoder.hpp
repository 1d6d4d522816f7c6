#pragma once

#include "input/images/decoder.hpp"
#include "input/images/file_content.hpp"

namespace guardbar {

/// The decoder for whatever type the content is. Those that need a rare library come from plug-ins.
std::unique_ptr<Decoder> open_decoder(const FileContent& content, const FileLimits& limits);

} // namespace guardbar
