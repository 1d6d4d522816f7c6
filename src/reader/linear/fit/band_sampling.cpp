#include "reader/linear/fit/band_sampling.hpp"

#include "reader/image/binarize.hpp"
#include "reader/linear/fit/model.hpp"

namespace guardbar::fit {
namespace {

// A module spans at least this many pixels of the level that is sampled, so that halving adds little blur.
constexpr float min_level_module_px = 1.8F;
constexpr int max_band_rows = 10;

// Interpolated rows that lie closer than this share their noise.
constexpr float min_row_spacing_px = 1.5F;
constexpr float max_band_samples_per_pixel = 4;

// Averaging leaves little noise, and blur leaves little of a narrow bar.
constexpr float min_band_swing_grey = 2;

} // namespace

Sampling band_sampling(const Pyramid& pyramid, const Cut& cut, float module, float height) {
    const int level = level_for(pyramid, module, min_level_module_px);
    const float shrink = 1 / static_cast<float>(1 << level);
    const Point along = unit(cut.to - cut.from);
    const float columns_per_module = module * shrink * std::max(std::abs(along.x), std::abs(along.y));
    const int rows = std::clamp(static_cast<int>(height * shrink / min_row_spacing_px) + 1, 1, max_band_rows);
    return {.level = level,
            .per_pixel = static_cast<int>(
                std::clamp(samples_per_module / columns_per_module + 0.8F, 1.0F, max_band_samples_per_pixel)),
            .rows = rows,
            .row_spacing = height * shrink / static_cast<float>(rows)};
}

Profile sample_band(const Pyramid& pyramid, const Cut& cut, float module, float height) {
    Profile profile;
    sample_profile(pyramid, cut, band_sampling(pyramid, cut, module, height), profile);
    return profile;
}

Band band_of(std::span<const float> grey, bool inverted) {
    std::vector<int> turns;
    find_turns(grey, min_band_swing_grey, turns);
    return {grey, std::move(turns), inverted};
}

} // namespace guardbar::fit
