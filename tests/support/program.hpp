#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace guardbar::test {

/// A new, empty folder that is removed with all that it holds.
class TempFolder {
public:
    TempFolder();
    ~TempFolder();
    TempFolder(const TempFolder&) = delete;
    TempFolder& operator=(const TempFolder&) = delete;

    const std::filesystem::path& path() const { return path_; }
    std::string operator/(const std::string& name) const { return (path_ / name).string(); }

private:
    std::filesystem::path path_;
};

std::string read_bytes(const std::filesystem::path& path);
void write_bytes(const std::filesystem::path& path, const std::string& bytes);

struct Outcome {
    int status = 0; ///< 128 + the signal's number, if one ended the program.
    std::string out;
    std::string err;
};

/// Runs a program that is on PATH, without a shell.
Outcome run(std::vector<std::string> words, const std::string& input = "");

Outcome run_guardbar(std::vector<std::string> arguments, const std::string& input = "");

/// What the program shows on a terminal that is its standard output and error: a few kilobytes at most.
std::string guardbar_on_terminal(std::vector<std::string> arguments);

} // namespace guardbar::test
