#include "platform/output_file.hpp"

#include <guardbar/error.hpp>

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <string>
#include <system_error>
#include <utility>

namespace guardbar {
namespace {

constexpr const char* draft_prefix = ".guardbar-";

// Short, so that it fits wherever the final name does.
std::string next_draft_name() {
    static std::atomic<unsigned> count = 0;
    return draft_prefix + std::to_string(getpid()) + "-" + std::to_string(count++) + ".part";
}

} // namespace

OutputFile::OutputFile(std::filesystem::path path) : name_(std::move(path)), target_(name_) {
    struct stat old {};
    const bool exists = stat(name_.c_str(), &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) {
        descriptor_ = open(name_.c_str(), O_WRONLY | O_CLOEXEC);
        if (descriptor_ < 0)
            fail();
        return;
    }
    if (exists && access(name_.c_str(), W_OK) != 0)
        fail();
    std::error_code unresolved;
    if (const auto resolved = std::filesystem::canonical(name_, unresolved); !unresolved)
        target_ = resolved;
    do {
        draft_ = target_.parent_path() / next_draft_name();
        descriptor_ =
            open(draft_.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, exists ? old.st_mode & 0777 : 0666);
    } while (descriptor_ < 0 && errno == EEXIST);
    if (descriptor_ < 0)
        fail();
}

OutputFile::~OutputFile() {
    if (descriptor_ >= 0)
        close(descriptor_);
    if (!draft_.empty())
        unlink(draft_.c_str());
}

void OutputFile::write(std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = ::write(descriptor_, bytes.data(), bytes.size());
        if (written >= 0)
            bytes.remove_prefix(written);
        else if (errno != EINTR)
            fail();
    }
}

void OutputFile::commit() {
    if (close(std::exchange(descriptor_, -1)) != 0)
        fail();
    if (!draft_.empty() && rename(draft_.c_str(), target_.c_str()) != 0)
        fail();
    draft_.clear();
}

void OutputFile::fail() const {
    const std::string cause = std::generic_category().message(errno);
    throw Error("cannot write " + name_.string() + ": " + cause);
}

bool is_draft(const std::filesystem::path& path) {
    return path.filename().string().starts_with(draft_prefix);
}

void write_file(const std::filesystem::path& path, std::string_view bytes) {
    OutputFile file(path);
    file.write(bytes);
    file.commit();
}

void make_folder(const std::filesystem::path& path) {
    std::error_code failure;
    std::filesystem::create_directories(path, failure);
    if (failure)
        throw Error("cannot make the folder " + path.string() + ": " + failure.message());
}

} // namespace guardbar
