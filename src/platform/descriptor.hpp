#pragma once

#include <guardbar/error.hpp>

#include <unistd.h>

#include <cerrno>
#include <system_error>

namespace guardbar {

/// Throws the Error that errno stands for.
[[noreturn]] inline void throw_errno() {
    throw Error(std::generic_category().message(errno));
}

/// Owns the file descriptor that a system call returned, and throws if that call failed.
class Descriptor {
public:
    explicit Descriptor(int number) : number_(number) {
        if (number < 0)
            throw_errno();
    }
    ~Descriptor() { close(number_); }
    Descriptor(const Descriptor&) = delete;
    Descriptor& operator=(const Descriptor&) = delete;

    int get() const { return number_; }

private:
    int number_;
};

} // namespace guardbar
