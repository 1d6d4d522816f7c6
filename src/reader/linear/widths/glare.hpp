#pragma once

#include "reader/linear/widths/line_reader.hpp"

namespace guardbar {

/// Whether the bars between two positions of a profile grow faint towards either end, as they do where glare
/// hides more of them.
bool fades_at_an_end(std::span<const float> grey, const scanline::Edges& edges, float from, float to,
                     bool inverted);

/// What the measured line holds, less the symbols without a check character that may be just the part that
/// glare has left of one.
std::vector<Sighting> decode_clear_of_glare(LineReader& line);

} // namespace guardbar
