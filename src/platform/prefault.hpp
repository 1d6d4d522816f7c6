#pragma once

#include <cstddef>

namespace guardbar {

/// Asks for the pages of a buffer that is about to be filled, in one call: a fault for each is several times
/// slower. Does nothing where the system cannot.
void prefault(void* buffer, std::size_t bytes);

} // namespace guardbar
