#include "common/floors.hpp"

#include "platform/output_file.hpp"

#include <guardbar/error.hpp>

#include <fstream>
#include <iomanip>
#include <sstream>

namespace guardbar::tools {

std::vector<Floor> load_floors(const std::filesystem::path& file) {
    std::ifstream stream(file);
    std::vector<Floor> floors;
    for (std::string line; std::getline(stream, line);) {
        if (line.find_first_not_of(" \r") == std::string::npos || line.starts_with('#'))
            continue;
        Floor& floor = floors.emplace_back();
        if (!(std::istringstream(line) >> floor.kind >> floor.pictures >> floor.reads))
            throw Error(file.string() + ": '" + line + "' is not a kind, its pictures and its floor");
    }
    if (floors.empty())
        throw Error(file.string() + ": it cannot be read, or holds no floor");
    return floors;
}

void save_floors(const std::filesystem::path& file, const std::vector<Floor>& floors) {
    std::ostringstream text;
    text << "# Each kind of picture, how many the gate makes, and the fewest barcodes that must be read in "
            "them.\n"
            "# `gate --record` writes the last column.\n";
    for (const Floor& floor : floors)
        text << std::left << std::setw(14) << floor.kind << std::right << std::setw(6) << floor.pictures
             << std::setw(6) << floor.reads << '\n';
    write_file(file, text.str());
}

std::size_t floor_under(std::size_t read, std::size_t barcodes) {
    constexpr std::size_t reads_per_allowed_loss = 100;
    return read == barcodes || read == 0 ? read : read - 1 - read / reads_per_allowed_loss;
}

} // namespace guardbar::tools
