#include "common/reader.hpp"

#include <array>

namespace guardbar::tools {
namespace {

constexpr std::array<std::string_view, 3> effort_names = {"fast", "normal", "max"};

} // namespace

Reader guardbar_reader(const ScanOptions& options) {
    return {"guardbar " + std::string(effort_names[static_cast<std::size_t>(options.effort)]),
            [options](const ImageView& grey) { return scan(grey, options).barcodes; }};
}

} // namespace guardbar::tools
