#pragma once

#include <filesystem>
#include <string_view>

namespace guardbar {

/// A file that appears whole or not at all: it is written beside its place, and commit() moves it there.
/// A device or a pipe, such as /dev/stdout, is written directly. Failures throw an Error that names the file.
class OutputFile {
public:
    explicit OutputFile(std::filesystem::path path);
    ~OutputFile();
    OutputFile(const OutputFile&) = delete;
    OutputFile& operator=(const OutputFile&) = delete;

    /// Not buffered.
    void write(std::string_view bytes);
    void commit();

private:
    [[noreturn]] void fail() const;

    std::filesystem::path name_;   ///< As the caller gave it.
    std::filesystem::path target_; ///< With links followed, so that a link stays a link.
    std::filesystem::path draft_;  ///< Empty once committed, and for a device.
    int descriptor_ = -1;
};

/// Whether the name is that of an OutputFile that is still being written.
bool is_draft(const std::filesystem::path& path);

void write_file(const std::filesystem::path& path, std::string_view bytes);

/// Makes the folder and any that are missing above it. Throws an Error that names it.
void make_folder(const std::filesystem::path& path);

} // namespace guardbar
