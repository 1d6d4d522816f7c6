#pragma once

#include <stdexcept>

namespace guardbar {

/// Thrown for bad input and failed output. The message is one line, fit to show to a person.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

} // namespace guardbar
