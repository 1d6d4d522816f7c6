#pragma once

namespace guardbar::fit {

/// The nearest integer to a value that is not negative. std::lround is a library call, too slow for inner
/// loops.
constexpr int rounded(float value) {
    return static_cast<int>(2 * value + 1) / 2;
}

} // namespace guardbar::fit
