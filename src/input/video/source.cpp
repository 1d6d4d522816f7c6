#include "input/video/source.hpp"

#include "input/video/cameras.hpp"
#include "platform/plugin.hpp"

#include <guardbar/error.hpp>

#include <unistd.h>

#include <cstring>

namespace guardbar::video {
namespace {

std::string file_problem(const std::string& path) {
    std::error_code ignored;
    if (access(path.c_str(), R_OK) != 0)
        return std::strerror(errno);
    if (std::filesystem::is_directory(path, ignored))
        return "it is a folder; 'guardbar scan' reads folders of photos";
    return std::filesystem::file_size(path, ignored) == 0 ? "the file is empty" : "";
}

} // namespace

std::string without_passwords(std::string text) {
    constexpr std::string_view before_host = "://";
    for (std::size_t host = text.find(before_host); host != std::string::npos;
         host = text.find(before_host, host)) {
        host += before_host.size();
        const std::size_t at = text.rfind('@', text.find('/', host));
        if (at != std::string::npos && at > host)
            text.erase(host, at + 1 - host);
    }
    return text;
}

std::string file_url(const std::filesystem::path& path) {
    return "file:" + path.string();
}

Source parse_source(const std::string& text) {
    std::error_code ignored;
    if (text == "-")
        return {SourceKind::file, "standard input", {.address = "pipe:0"}};
    if (!text.empty() && text.find_first_not_of("0123456789") == std::string::npos)
        return parse_source("/dev/video" + text);
    if (text.starts_with("/dev/video") || text.starts_with("/dev/v4l/") ||
        std::filesystem::is_character_file(text, ignored))
        return {SourceKind::camera, text, {.address = text, .camera = true}};
    if (text.starts_with("file://"))
        return parse_source(text.substr(std::strlen("file://")));
    if (text.find("://") != std::string::npos && !std::filesystem::exists(text, ignored))
        return {SourceKind::stream, without_passwords(text), {.address = text}};
    return {SourceKind::file, text, {.address = file_url(text)}};
}

std::unique_ptr<Capture> open_capture(const Source& source) {
    const std::string problem = source.kind == SourceKind::camera             ? camera_problem(source.name)
                                : source.request.address.starts_with("file:") ? file_problem(source.name)
                                                                              : "";
    if (!problem.empty())
        throw Error(problem);
    OpenCapture* const open = plugin_function<OpenCapture>("video", "guardbar_open_capture");
    try {
        return std::unique_ptr<Capture>(open(source.request));
    } catch (const Error& error) {
        const std::string cause = without_passwords(error.what());
        throw Error(source.kind == SourceKind::file ? "not a video that can be read (" + cause + ")" : cause);
    }
}

} // namespace guardbar::video
