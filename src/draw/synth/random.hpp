#pragma once

#include <guardbar/synth.hpp>

#include <algorithm>
#include <cstdint>
#include <numbers>

namespace guardbar::synth {

inline constexpr float pi = std::numbers::pi_v<float>;

constexpr float radians(float degrees) {
    return degrees * pi / 180;
}

/// SplitMix64. The standard library's distributions are not used, as they differ from one maker to the next.
/// Draw in separate statements or within braces: the order of a function's arguments is up to the compiler.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_(seed) {}

    std::uint64_t next() {
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// An independent series, so that what one stage draws does not shift the draws of the next.
    Random branch(std::uint64_t name = 0) { return Random(Random(next() ^ name).next()); }

    float between(float low, float high) { return low + (high - low) * (next() >> 40) * 0x1p-24F; }
    bool chance(float share) { return between(0, 1) < share; }
    int below(std::size_t count) { return static_cast<int>((next() >> 32) * count >> 32); }

    template <typename Items>
    const auto& pick(const Items& items) {
        return items[below(items.size())];
    }

    float draw(const Range& range) {
        const float value = between(range.low, range.high);
        return chance(range.share) ? value : 0;
    }

    /// Each whole number of the range is equally likely.
    int draw_whole(const Range& range) {
        const int low = static_cast<int>(range.low);
        const int value = low + below(static_cast<int>(range.high) - low + 1);
        return chance(range.share) ? value : 0;
    }

private:
    std::uint64_t state_;
};

} // namespace guardbar::synth
