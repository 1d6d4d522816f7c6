#include "reader/image/profile.hpp"

#include "reader/simd/sample.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// Narrows the interval [first, last] of t to where start + t * delta lies within [0, size].
void clip_axis(float start, float delta, float size, float& first, float& last) {
    if (std::abs(delta) < 1e-6F) {
        if (start < 0 || start > size)
            last = first;
        return;
    }
    first = std::max(first, std::min(-start / delta, (size - start) / delta));
    last = std::min(last, std::max(-start / delta, (size - start) / delta));
}

void sample_from(const Pyramid& pyramid, const Cut& cut, const Sampling& sampling, Point origin, Point step,
                 std::span<float> grey) {
    const float shrink = 1 / static_cast<float>(1 << sampling.level);
    const Point span = cut.to - cut.from;
    const Point turn = (cut.bars_at_to - cut.bars_at_from) * (1 / dot(span, span));
    simd::sample_mean(
        pyramid.plane(sampling.level),
        {.origin = (origin + step * 0.5F) * shrink - Point{0.5F, 0.5F},
         .step = step * shrink,
         .row_step = (cut.bars_at_from + turn * dot(origin - cut.from, span)) * sampling.row_spacing,
         .fan = turn * (dot(step, span) * sampling.row_spacing),
         .rows = sampling.rows},
        grey);
}

} // namespace

std::pair<float, float> part_in_picture(const Plane& full, const Cut& cut) {
    float first = 0;
    float last = 1;
    clip_axis(cut.from.x, cut.to.x - cut.from.x, static_cast<float>(full.width), first, last);
    clip_axis(cut.from.y, cut.to.y - cut.from.y, static_cast<float>(full.height), first, last);
    return {first, last};
}

void sample_profile(const Pyramid& pyramid, const Cut& cut, const Sampling& sampling, Profile& profile) {
    const Point span = cut.to - cut.from;
    const auto [first, last] = part_in_picture(pyramid.plane(0), cut);
    const bool mostly_level = std::abs(span.x) >= std::abs(span.y);
    const float major = mostly_level ? span.x : span.y;
    profile.grey.clear();
    if (!((last - first) * std::abs(major) >= 1))
        return;
    // Samples fall on the centres of columns (or rows), where interpolation does not blur across the bars.
    const auto pixel = static_cast<float>(1 << sampling.level);
    const float stride = pixel / static_cast<float>(sampling.per_pixel);
    const Point start = cut.from + span * first;
    const float start_major = mostly_level ? start.x : start.y;
    const float phase = (pixel - stride) / 2;
    const float snapped = std::round((start_major - phase) / stride) * stride + phase;
    profile.origin = start + span * ((snapped - start_major) / major);
    profile.step = span * (stride / std::abs(major));
    profile.starts_at_border = first > 0;
    profile.ends_at_border = last < 1;
    profile.grey.resize(std::max(0L, std::lround(profile.position_of(cut.from + span * last))));
    sample_from(pyramid, cut, sampling, profile.origin, profile.step, profile.grey);
}

void sample_evenly(const Pyramid& pyramid, const Cut& cut, const Sampling& sampling, std::span<float> grey) {
    sample_from(pyramid, cut, sampling, cut.from, (cut.to - cut.from) * (1 / static_cast<float>(grey.size())),
                grey);
}

int level_for(const Pyramid& pyramid, float size, float wanted) {
    int level = 0;
    while (level + 1 < pyramid.levels() && size >= wanted * static_cast<float>(2 << level))
        ++level;
    return level;
}

} // namespace guardbar
