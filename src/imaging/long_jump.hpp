#pragma once

#include <csetjmp>
#include <cstdio>
#include <string>

namespace guardbar {

/// libjpeg and libpng report an error by a call that must not return. This turns that into a result.
class LongJump {
public:
    /// False if the step was left by fail(). The step must own nothing that has a destructor.
    template <typename Step>
    bool attempt(Step step) {
        if (setjmp(place_) != 0)
            return false;
        step();
        return true;
    }

    [[noreturn]] void fail(const char* message) {
        std::snprintf(message_, sizeof message_, "%s", message);
        std::longjmp(place_, 1);
    }

    std::string message() const { return message_; }

private:
    std::jmp_buf place_{};
    char message_[200] = "";
};

} // namespace guardbar
