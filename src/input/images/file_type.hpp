#pragma once

#include "input/images/bytes.hpp"

#include <optional>

namespace guardbar {

enum class FileType : std::uint8_t { jpeg, png, tiff, webp, gif, bmp, pnm, heif, pdf };

/// How much of a file's start tells its type.
inline constexpr std::size_t file_type_bytes = 1024;

/// The type by content; nothing if it is not one that can be read.
std::optional<FileType> file_type_of(Bytes start);

/// Whether a file that is of no readable type starts as a video does.
bool is_video(Bytes start);

/// Whether a file name ends as those of the readable types do.
bool has_image_extension(std::string_view name);

} // namespace guardbar
