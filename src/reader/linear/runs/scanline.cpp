#include "reader/linear/runs/scanline.hpp"

#include "reader/linear/runs/sharpen.hpp"

#include <algorithm>

namespace guardbar {

// It takes most of a pattern that alternates from pixel to pixel, and leaves modules of 2 pixels.
constexpr float grain_sigma_px = 0.9F;

void Scanline::measure(const Cut& cut, const LineStyle& style) {
    cut_ = cut;
    style_ = style;
    sample_profile(pyramid_, cut, style.sampling, profile_);
    if (style.is_grainy && !profile_.grey.empty())
        profile_.grey = blurred(profile_.grey, grain_sigma_px * static_cast<float>(style.sampling.per_pixel));
    if (style.sharpening == 0 || style.module == 0 || profile_.grey.empty())
        binarize(profile_.grey, edges_, style.swing);
    if (style.sharpening == 0 || profile_.grey.empty())
        return;
    const float module = style.module > 0 ? style.module / length(profile_.step) : likely_module();
    plain_grey_ = profile_.grey;
    profile_.grey = sharpened(std::move(profile_.grey), module, style.sharpening);
    binarize(profile_.grey, edges_, style.swing);
}

float Scanline::likely_module() const {
    // In any symbol, at least one in so many bars and spaces is a single module beside another.
    constexpr int runs_per_narrow_pair = 8;
    std::vector<float> pairs;
    for (std::size_t i = 3; i + 1 < edges_.positions.size(); ++i)
        pairs.push_back(edges_.positions[i] - edges_.positions[i - 2]);
    if (pairs.empty())
        return 1;
    const auto narrow = pairs.begin() + std::ssize(pairs) / runs_per_narrow_pair;
    std::ranges::nth_element(pairs, narrow);
    return std::max(*narrow / 2, 1.0F);
}

// Inverting adds an empty run at each end, or drops the empty run that is there.
symbology::Runs Scanline::runs(Way way) {
    const bool reversed = way.reversed;
    const std::vector<float>& positions = edges_.positions;
    widths_.assign(positions.size() + 1, 0);
    for (std::size_t i = 1; i < positions.size(); ++i)
        widths_[i] = positions[i] - positions[i - 1];
    if (reversed)
        std::reverse(widths_.begin(), widths_.end());
    const auto surplus = [&](float outer) -> std::size_t { return !way.inverted ? 1 : outer == 0 ? 2 : 0; };
    const std::size_t front = surplus(widths_[1]);
    const std::size_t back = std::min(surplus(widths_[widths_.size() - 2]), widths_.size() - front);
    return {std::span(widths_).subspan(front, widths_.size() - front - back),
            reversed ? profile_.ends_at_border : profile_.starts_at_border,
            reversed ? profile_.starts_at_border : profile_.ends_at_border};
}

float Scanline::start_of_run(int run, Way way) const {
    const auto [reversed, inverted] = way;
    const std::vector<float>& positions = edges_.positions;
    const int last = static_cast<int>(positions.size()) - 1;
    const bool starts_dark = reversed ? positions[last] == positions[last - 1] : positions[1] == positions[0];
    const int index = std::clamp(run + (!inverted ? 0 : starts_dark ? 1 : -1), 0, last);
    return positions[reversed ? last - index : index];
}

Cut Scanline::cut_of(int first_run, int last_run, Way way) const {
    const Point from = profile_.at(start_of_run(first_run, way));
    const Point to = profile_.at(start_of_run(last_run + 1, way));
    return {from, to, cut_.bars_at(from), cut_.bars_at(to)};
}

LineTrace Scanline::trace(int first_run, int last_run, Way way) const {
    const auto [reversed, inverted] = way;
    const auto size = static_cast<float>(profile_.grey.size());
    LineTrace line{profile_.at(reversed ? size : 0), profile_.at(reversed ? 0 : size), profile_.grey,
                   threshold_curve(edges_)};
    for (std::vector<float>* curve : {&line.profile, &line.threshold}) {
        if (reversed)
            std::reverse(curve->begin(), curve->end());
        if (inverted)
            for (float& grey : *curve)
                grey = 255 - grey;
    }
    for (int run = first_run; run <= last_run + 1; ++run) {
        const float position = start_of_run(run, way);
        line.edges.push_back(reversed ? size - position : position);
    }
    return line;
}

} // namespace guardbar
