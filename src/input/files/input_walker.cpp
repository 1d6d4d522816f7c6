#include "input/files/input_walker.hpp"

#include "input/images/file_type.hpp"
#include "platform/descriptor.hpp"
#include "text/terminal_text.hpp"

#include <dirent.h>
#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <functional>

namespace guardbar {
namespace {

struct FolderCloser {
    void operator()(DIR* folder) const { closedir(folder); }
};

std::vector<std::string> names_in_folder(const std::string& path) {
    const std::unique_ptr<DIR, FolderCloser> folder(opendir(path.c_str()));
    if (!folder)
        throw_errno();
    std::vector<std::string> names;
    errno = 0;
    for (const dirent* entry = nullptr; (entry = readdir(folder.get())) != nullptr; errno = 0)
        if (const std::string_view name = entry->d_name; name != "." && name != "..")
            names.emplace_back(name);
    if (errno != 0)
        throw_errno();
    return names;
}

/// A line is a path exactly as it stands, if such a file exists. Otherwise it loses the spaces that people
/// leave, and the quotes that spreadsheets and "Copy as path" add.
std::string path_in_line(const std::string& line) {
    if (access(line.c_str(), F_OK) == 0)
        return line;
    std::string path(trimmed(line));
    if (path.size() >= 2 && path.front() == '"' && path.back() == '"') {
        path = path.substr(1, path.size() - 2);
        for (std::size_t at = path.find("\"\""); at != std::string::npos; at = path.find("\"\"", at + 1))
            path.erase(at, 1);
    }
    return path;
}

} // namespace

InputKind kind_of_input(const Input& input) {
    std::error_code unknown;
    if (input.standard_input || !std::filesystem::is_regular_file(input.path, unknown))
        return InputKind::document;
    std::ifstream file;
    file.rdbuf()->pubsetbuf(nullptr, 0);
    file.open(input.path, std::ios::binary);
    std::string start(file_type_bytes, '\0');
    file.read(start.data(), static_cast<std::streamsize>(start.size()));
    if (!file.is_open() || file.bad())
        return InputKind::picture; // Its job reports the cause.
    start.resize(file.gcount());
    const std::optional<FileType> type = file_type_of(bytes_of(start));
    return !type                                             ? InputKind::other
           : type == FileType::tiff || type == FileType::pdf ? InputKind::document
                                                             : InputKind::picture;
}

InputWalker::InputWalker(std::span<const std::string> paths, const std::optional<std::string>& list)
    : paths_(paths) {
    if (list)
        list_.emplace(*list);
}

std::optional<Input> InputWalker::next() {
    while (std::optional<Input> input = next_candidate()) {
        if (input->standard_input || !input->error.empty())
            return input;
        struct stat status {};
        if (stat(input->path.c_str(), &status) != 0) {
            // Whoever opens it reports the cause. A link in a folder that leads nowhere is no loss.
            if (!input->from_folder || (errno != ENOENT && errno != ELOOP && errno != ENOTDIR))
                return input;
        } else if (!S_ISDIR(status.st_mode)) {
            // Opening a pipe or a device that merely lies in a folder could block for ever.
            if (!input->from_folder || S_ISREG(status.st_mode))
                return input;
        } else if (entered_.emplace(status.st_dev, status.st_ino).second) {
            try {
                enter(input->path);
            } catch (const Error& failure) {
                input->error = failure.what();
                return input;
            }
        }
    }
    return std::nullopt;
}

std::optional<Input> InputWalker::next_candidate() {
    while (!folders_.empty() && folders_.back().names.empty())
        folders_.pop_back();
    if (!folders_.empty()) {
        Folder& folder = folders_.back();
        Input input{.path = folder.prefix + folder.names.back(), .from_folder = true};
        folder.names.pop_back();
        return input;
    }
    entered_.clear();
    if (paths_.empty())
        return next_in_list();
    const std::string& path = paths_.front();
    paths_ = paths_.subspan(1);
    return Input{.path = path, .standard_input = path == "-"};
}

std::optional<Input> InputWalker::next_in_list() {
    while (const std::optional<std::string> line = list_ ? list_->next() : std::nullopt) {
        Input input{.path = path_in_line(*line)};
        // A list does not say which code page it was saved in.
        if (!is_utf8(input.path) && access(input.path.c_str(), F_OK) != 0 && errno == ENOENT)
            input.error = "no such file; line " + std::to_string(list_->line_number()) + " of " +
                          list_->name() + " is not UTF-8, so try saving the list as UTF-8";
        if (!input.path.empty())
            return input;
    }
    return std::nullopt;
}

void InputWalker::enter(const std::string& path) {
    Folder folder{path.ends_with('/') ? path : path + '/', names_in_folder(path)};
    std::sort(folder.names.begin(), folder.names.end(), std::greater<>());
    folders_.push_back(std::move(folder));
}

} // namespace guardbar
