#include "cli/picture_folders.hpp"

#include "platform/output_file.hpp"

#include <sys/stat.h>
#include <unistd.h>

namespace guardbar::cli {
namespace {

constexpr PerPicture<std::string_view> picture_endings = {".annotated.png", ".explained.png"};

bool has_streamed_list(const ScanRequest& request) {
    std::error_code unknown;
    return request.list && (request.list == "-" || !std::filesystem::is_regular_file(*request.list, unknown));
}

} // namespace

PictureFolders::PictureFolders(const ScanRequest& request)
    : request_(request), folders_{request.annotate_folder, request.explain_folder} {
    for (const std::optional<std::string>& folder : folders_)
        if (folder)
            make_folder(*folder);
}

bool PictureFolders::is_picture(const Input& input) const {
    if (!wanted() || !input.from_folder)
        return false;
    const std::filesystem::path path = input.path;
    std::error_code unknown;
    for (std::size_t kind = 0; kind < folders_.size(); ++kind)
        if (folders_[kind] && (input.path.ends_with(picture_endings[kind]) || is_draft(path)) &&
            std::filesystem::equivalent(path.parent_path(), *folders_[kind], unknown))
            return true;
    return false;
}

void PictureFolders::write(const std::string& stem, const PerPicture<std::string>& files) {
    const auto is_free = [&](const std::string& name) {
        for (std::size_t kind = 0; kind < folders_.size(); ++kind)
            if (folders_[kind] && !may_write(path_of(kind, name)))
                return false;
        return true;
    };
    std::string name = stems_.claim(stem);
    while (!is_free(name))
        name = stems_.claim(stem);
    for (std::size_t kind = 0; kind < folders_.size(); ++kind)
        if (folders_[kind])
            write_file(path_of(kind, name), files[kind]);
}

std::filesystem::path PictureFolders::path_of(std::size_t kind, const std::string& stem) const {
    return std::filesystem::path(folders_[kind].value_or("")) / (stem + std::string(picture_endings[kind]));
}

bool PictureFolders::may_write(const std::filesystem::path& path) {
    struct stat status {};
    if (lstat(path.c_str(), &status) != 0)
        return true;
    // A list in a pipe cannot be read ahead, so any file might yet be named in it.
    if (!S_ISREG(status.st_mode) || has_streamed_list(request_))
        return false;
    if (!inputs_)
        inputs_ = find_inputs();
    return !inputs_->contains({status.st_dev, status.st_ino});
}

std::set<PictureFolders::FileId> PictureFolders::find_inputs() const {
    std::set<FileId> inputs;
    InputWalker walker(request_.paths, request_.list);
    while (const std::optional<Input> input = walker.next()) {
        struct stat status {};
        const int failed =
            input->standard_input ? fstat(STDIN_FILENO, &status) : stat(input->path.c_str(), &status);
        if (failed == 0 && !is_picture(*input))
            inputs.emplace(status.st_dev, status.st_ino);
    }
    return inputs;
}

} // namespace guardbar::cli
