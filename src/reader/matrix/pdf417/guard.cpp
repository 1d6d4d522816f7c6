#include "reader/matrix/pdf417/guard.hpp"

#include <numeric>

namespace guardbar::pdf417 {
namespace {

// From the last module of the wide bar on. The start is followed by a bar, and the stop by its quiet zone.
constexpr int compared_modules = 11;
// Each has one more module on both sides.
constexpr std::array<std::string_view, 2> patterns = {"1101010100011", "1101000101001"};

// In the pixels of a level. Wider bars are found at the next one.
constexpr float min_wide_px = 6;
constexpr float max_wide_px = 40;
constexpr float min_guard_likeness = 0.88F;

/// The pixels to where the ink of a wide bar falls off.
std::optional<float> width_of_bar(const matrix::Ink& ink, const matrix::Side& side) {
    constexpr float min_contrast = 12;
    // Blur keeps the first space from being lighter than about this share of the contrast.
    constexpr float end_share = 0.72F;
    const Point middle = side.at(0.5F);
    const Point step = side.inwards() * ink.pixel();
    const float paper = ink.at(middle - step * 0.8F);
    float most = ink.at(middle + step * 2);
    if (most - paper < min_contrast)
        return std::nullopt;
    float before = most;
    for (int i = 3; i <= static_cast<int>(max_wide_px); ++i) {
        const float own = ink.at(middle + step * (static_cast<float>(i) - 0.5F));
        const float level = paper + end_share * (most - paper);
        if (own < level) {
            const float width = static_cast<float>(i) - 0.5F - (level - own) / (before - own + 1e-3F);
            return width > min_wide_px ? std::optional(width * ink.pixel()) : std::nullopt;
        }
        most = std::max(most, own);
        before = own;
    }
    return std::nullopt;
}

/// Whether it is as dark near its ends as in its middle.
bool is_solid_bar(const matrix::Ink& ink, const matrix::Side& side, float width) {
    constexpr float min_share_of_middle = 0.6F;
    const Point inwards = side.inwards();
    const auto rise_at = [&](float share, float depth) {
        return ink.at(side.at(share) + inwards * (depth * width)) -
               ink.at(side.at(share) + inwards * -ink.pixel());
    };
    const float least = min_share_of_middle * rise_at(0.5F, 0.5F);
    return rise_at(0.35F, 0.8F) > least && rise_at(0.65F, 0.8F) > least && rise_at(0.25F, 0.3F) > least &&
           rise_at(0.75F, 0.3F) > least;
}

using Seen = std::array<float, compared_modules>;

/// To a mean of 0 and a length of 1, unless it is nearly flat.
Seen normalized(Seen seen) {
    const float mean = std::reduce(seen.begin(), seen.end()) / compared_modules;
    for (float& ink : seen)
        ink -= mean;
    const float scale = 1 / std::sqrt(std::inner_product(seen.begin(), seen.end(), seen.begin(), 1e-3F));
    for (float& ink : seen)
        ink *= scale;
    return seen;
}

struct Drawn {
    bool is_stop;
    bool is_blurred;
    Seen ink;
};

Drawn drawn(bool is_stop, bool is_blurred) {
    // The share of its ink that a module lends each neighbour.
    const float lent = is_blurred ? 0.25F : 0.1F;
    const auto ink_of = [&](int module) {
        return patterns[is_stop ? 1 : 0][module + 1] == '1' ? 1.0F : 0.0F;
    };
    Seen ink{};
    for (int i = 0; i < compared_modules; ++i)
        ink[i] = ink_of(i) + lent * (ink_of(i - 1) + ink_of(i + 1) - 2 * ink_of(i));
    return {is_stop, is_blurred, normalized(ink)};
}

/// The ink after a wide bar, along two lines. Only the middle of a side is taken, as slanting rows leave its
/// ends.
class Profile {
public:
    Profile(const matrix::Ink& ink, const matrix::Side& side, float width) {
        const Point step = side.inwards() * (width / samples_per_width);
        std::copy_n(ink.along({side.at(0.4F) + step * first_sample, step}, samples).begin(), samples,
                    ink_.begin());
        const simd::ArcValues other = ink.along({side.at(0.6F) + step * first_sample, step}, samples);
        // Only as far as every guard reaches.
        constexpr int shared_samples = samples_per_width + samples_per_width / 4;
        const auto [paper, most] = std::ranges::minmax(std::span(ink_).first<shared_samples>());
        for (int i = 0; i < shared_samples; ++i)
            unlikeness_ += std::abs(ink_[i] - other[i]);
        unlikeness_ /= shared_samples * (most - paper + 1);
        std::ranges::transform(ink_, other, ink_.begin(), std::plus());
    }

    /// The mean difference of the lines, over their contrast.
    float unlikeness() const { return unlikeness_; }

    /// How often the ink turns from falling to rising, or back.
    int turns() const {
        constexpr float min_swing_share = 0.06F;
        const auto [paper, most] = std::ranges::minmax(ink_);
        int count = 0;
        float sign = 1;
        float extreme = ink_[0];
        for (const float ink : ink_) {
            extreme = std::max(extreme, sign * ink);
            if (sign * ink < extreme - min_swing_share * (most - paper)) {
                sign = -sign;
                extreme = sign * ink;
                ++count;
            }
        }
        return count;
    }

    /// Both are in widths of the wide bar.
    Seen modules_from(float end_of_bar, float module) const {
        Seen seen{};
        for (int i = 0; i < compared_modules; ++i) {
            const float place =
                (end_of_bar + module * (static_cast<float>(i) - 0.5F)) * samples_per_width - first_sample;
            const int before = std::clamp(static_cast<int>(place), 0, samples - 2);
            seen[i] = ink_[before] + (place - static_cast<float>(before)) * (ink_[before + 1] - ink_[before]);
        }
        return normalized(seen);
    }

private:
    static constexpr int samples_per_width = 24;
    static constexpr int first_sample = 20;
    static constexpr int samples = 54;

    std::array<float, samples> ink_{};
    float unlikeness_ = 0;
};

} // namespace

std::optional<Guard> guard_at(const Pyramid& pyramid, int level, const matrix::Side& side, bool inverted) {
    // Perspective or a bottle makes the modules after the wide bar larger or smaller than its own, and ink
    // spread moves its end.
    constexpr float usual_wide_modules = 7.5F;
    constexpr int scales_each_way = 7;
    constexpr float log_scale_step = 0.045F;
    constexpr std::array shifts_in_modules = {-0.3F, 0.0F, 0.3F};
    constexpr float max_unlikeness = 0.15F;
    // Blur leaves a space, a bar, a space and a bar of either guard.
    constexpr int min_turns = 4;
    // Three rows of two modules, at a slant.
    constexpr float min_height_modules = 2.5F;
    static const std::array all_drawn = {drawn(false, false), drawn(false, true), drawn(true, false),
                                         drawn(true, true)};
    const std::optional<float> width = width_of_bar({pyramid, level, inverted}, side);
    if (!width || side.size() < min_height_modules * *width / usual_wide_modules ||
        !is_solid_bar({pyramid, level, inverted}, side, *width))
        return std::nullopt;
    const Profile profile(matrix::ink_for(pyramid, *width / usual_wide_modules, inverted), side, *width);
    if (profile.unlikeness() > max_unlikeness || profile.turns() < min_turns)
        return std::nullopt;
    Guard best{side, *width};
    for (int scale = -scales_each_way; scale <= scales_each_way; ++scale) {
        const float module = std::exp(log_scale_step * static_cast<float>(scale)) / usual_wide_modules;
        for (const float shift : shifts_in_modules) {
            const Seen seen = profile.modules_from(1 + shift * module, module);
            for (const Drawn& one : all_drawn)
                if (const float likeness =
                        std::inner_product(seen.begin(), seen.end(), one.ink.begin(), 0.0F);
                    likeness > best.likeness)
                    best = {side, *width, module * *width, inverted, one.is_stop, one.is_blurred, likeness};
        }
    }
    // Letters and specks are low, and so must look more like it.
    constexpr float usual_height_modules = 9;
    constexpr float min_low_guard_likeness = 0.95F;
    return best.likeness > (side.size() < usual_height_modules * best.module_px ? min_low_guard_likeness
                                                                                : min_guard_likeness)
               ? std::optional(best)
               : std::nullopt;
}

} // namespace guardbar::pdf417
