#pragma once

#include "text/text_file.hpp"

#include <cstdint>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <utility>
#include <vector>

namespace guardbar {

struct Input {
    std::string path;
    bool standard_input = false;
    bool from_folder = false; ///< Nobody named it, so it need not be an image.
    std::string error;        ///< For a folder that cannot be read, or a line in a code page.
};

enum class InputKind : std::uint8_t { picture, document, other };

/// A document is whatever may have several pages, which a stream may too: looking would use it up.
InputKind kind_of_input(const Input& input);

/// Yields the files that some paths, and then the lines of a list, stand for. A folder gives its regular
/// files at any depth, in order of name. Links are followed, but no folder is entered twice from one path.
/// It holds the names of the folders that it is in, and never the whole input.
class InputWalker {
public:
    /// "-" among the paths, or as the list, is standard input. Throws Error if the list cannot be opened.
    InputWalker(std::span<const std::string> paths, const std::optional<std::string>& list);

    std::optional<Input> next();

private:
    struct Folder {
        std::string prefix;
        std::vector<std::string> names; ///< Those still to come, the next one last.
    };

    std::optional<Input> next_candidate();
    std::optional<Input> next_in_list();
    void enter(const std::string& path);

    std::span<const std::string> paths_;
    std::optional<ListReader> list_;
    std::vector<Folder> folders_;
    std::set<std::pair<std::uint64_t, std::uint64_t>> entered_; ///< Device and inode.
};

} // namespace guardbar
