#pragma once

#include <cstdint>
#include <ostream>

namespace guardbar::tools {

/// Blurs random symbols of each symbology that is fitted, and writes a line of JSON with what
/// fit::Modulation measures on each.
void write_textures(std::ostream& out, std::uint64_t seed);

} // namespace guardbar::tools
