#pragma once

#include <chrono>
#include <cstdint>
#include <string>
#include <vector>

namespace guardbar {

struct ProgramBounds {
    std::chrono::milliseconds time;
    std::uint64_t memory_bytes;
    std::size_t output_bytes;
};

struct ProgramOutput {
    bool found = true; ///< False if the program is not installed.
    bool succeeded = false;
    std::string out;
    std::string err; ///< Its last few kilobytes.
};

/// Runs a program from PATH, without a shell, with `input` as its standard input.
/// If it passes its bound on time or output, it is killed and an Error is thrown.
ProgramOutput run_bounded(std::vector<std::string> words, int input, const ProgramBounds& bounds);

} // namespace guardbar
