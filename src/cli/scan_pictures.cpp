#include "cli/scan_pictures.hpp"

namespace guardbar::cli {
namespace {

std::string picture_name(const DrawnPage& page) {
    const std::string name = page.path == "-" ? "stdin" : std::filesystem::path(page.path).stem().string();
    return safe_stem(name) + (page.page_count > 1 ? ".page-" + std::to_string(page.result.page) : "");
}

} // namespace

PageResult save_pictures(const DrawnPage& page, PictureFolders& folders) {
    PageResult result = page.result;
    try {
        if (result.error.empty())
            folders.write(picture_name(page), page.files);
    } catch (const Error& error) {
        result.error = error.what();
    }
    return result;
}

} // namespace guardbar::cli
