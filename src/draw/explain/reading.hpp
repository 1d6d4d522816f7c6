#pragma once

#include "reader/claims/trace.hpp"

// What a traced line says, in the terms that the picture shows.
namespace guardbar::explain {

struct MeasuredRun {
    float from = 0; ///< In samples.
    float to = 0;
    float measured = 0; ///< In modules; 0 if the line was not decoded.
    int modules = 0;    ///< What it was taken for.
};

/// A guard or a digit of a retail symbol.
struct CharacterSpan {
    float from = 0;
    float to = 0;
    char digit = 0; ///< 0 for a guard.
    char set = 0;
};

struct Reading {
    std::vector<MeasuredRun> runs; ///< The first is a bar.
    std::vector<CharacterSpan> characters;
    std::string implied; ///< How the digits that have no bars follow from the others.
    std::string check;   ///< The working of the check digit, or what stands in for it.
};

Reading interpret_line(const LineTrace& line);

} // namespace guardbar::explain
