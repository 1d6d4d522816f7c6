#pragma once

#include "cli/scan_batch.hpp"
#include "input/files/input_walker.hpp"
#include "text/file_names.hpp"

#include <array>

namespace guardbar::cli {

inline constexpr std::size_t annotated_picture = 0;
inline constexpr std::size_t explained_picture = 1;

template <typename Value>
using PerPicture = std::array<Value, 2>;

/// The folders of --annotate and --explain. A picture replaces that of an earlier run, but never one of this
/// run, an input or a link: it then takes the next free name.
class PictureFolders {
public:
    /// Makes those that the request names. Throws Error.
    explicit PictureFolders(const ScanRequest& request);

    bool wanted() const { return folders_[annotated_picture] || folders_[explained_picture]; }

    /// Whether the search of a folder has come upon one of the pictures, which are not to be scanned.
    bool is_picture(const Input& input) const;

    /// `stem` is a safe_stem(). Throws Error.
    void write(const std::string& stem, const PerPicture<std::string>& files);

private:
    using FileId = std::pair<std::uint64_t, std::uint64_t>; ///< Device and inode.

    std::filesystem::path path_of(std::size_t kind, const std::string& stem) const;
    bool may_write(const std::filesystem::path& path);
    std::set<FileId> find_inputs() const;

    const ScanRequest& request_;
    PerPicture<std::optional<std::string>> folders_;
    UniqueStems stems_;
    std::optional<std::set<FileId>> inputs_; ///< Found when a name first turns out to be taken.
};

} // namespace guardbar::cli
