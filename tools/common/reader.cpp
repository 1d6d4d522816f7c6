#include "common/reader.hpp"

#include <algorithm>

namespace guardbar::tools {
namespace {

constexpr std::array<std::string_view, 3> effort_names = {"fast", "normal", "max"};

} // namespace

Reader guardbar_reader(const ScanOptions& options) {
    return {"guardbar " + std::string(effort_names[static_cast<std::size_t>(options.effort)]),
            [options](const ImageView& grey) { return scan(grey, options).barcodes; }};
}

Effort effort_named(std::string_view name) {
    const auto found = std::find(effort_names.begin(), effort_names.end(), name);
    if (found == effort_names.end())
        throw Error("unknown effort '" + std::string(name) + "'; the efforts are fast, normal and max");
    return static_cast<Effort>(found - effort_names.begin());
}

} // namespace guardbar::tools
