#pragma once

#include "input/video/plugins.hpp"

#include <filesystem>
#include <memory>

namespace guardbar::video {

enum class SourceKind : std::uint8_t { camera, file, stream };

struct Source {
    SourceKind kind = SourceKind::camera;
    std::string name; ///< For messages, so without a URL's password.
    CaptureRequest request;
    bool size_is_asked_for = false; ///< By the user, who is then told if the camera gives another.
    bool rate_is_asked_for = false;
};

/// A camera's index or device path, a URL, a file, or "-" for a video on standard input.
Source parse_source(const std::string& text);

/// Throws an Error that gives the cause alone.
std::unique_ptr<Capture> open_capture(const Source& source);

/// Leaves out the user and password of each URL in a text.
std::string without_passwords(std::string text);

/// The form in which FFmpeg takes any name for a file, also one with a colon.
std::string file_url(const std::filesystem::path& path);

} // namespace guardbar::video
