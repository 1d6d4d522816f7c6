#pragma once

#include "input/images/bytes.hpp"

#include <filesystem>
#include <memory>

namespace guardbar {

/// The bytes of an image file, with whatever keeps them alive.
struct FileContent {
    Bytes bytes;
    std::shared_ptr<const void> owner; ///< Empty for bytes that the caller owns.
    int descriptor = -1;               ///< Of a large file, open for as long as `owner` lives.
};

/// A large file is mapped, so that refusing it costs only its header. A stream that does not start as an
/// image does is not read further. The Errors give the cause alone, without the file's name.
FileContent load_content(const std::filesystem::path& path);
FileContent load_content(int descriptor);

} // namespace guardbar
