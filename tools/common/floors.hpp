#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace guardbar::tools {

/// No other tool's default, so that nothing is fitted to the gate's pictures.
inline constexpr std::uint64_t gate_seed = 9001;

/// The least that must be read of one kind of picture.
struct Floor {
    std::string kind;
    std::size_t pictures = 0;
    std::size_t reads = 0;
};

/// Lines of a kind, its pictures and its least reads; a line that starts with # is a comment. Throws Error.
std::vector<Floor> load_floors(const std::filesystem::path& file);

void save_floors(const std::filesystem::path& file, const std::vector<Floor>& floors);

/// The floor to record for a result. Rounding differs between processors, and may lose a few of the reads of
/// a kind that is at the limit of what can be read.
std::size_t floor_under(std::size_t read, std::size_t barcodes);

} // namespace guardbar::tools
