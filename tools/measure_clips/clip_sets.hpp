#pragma once

#include "measure_clips/clip_trials.hpp"

#include <guardbar/synth.hpp>

#include <filesystem>

namespace guardbar::tools {

/// Clips `first` to `first + count - 1` of the series `seed`.
ClipSet synth_clips(const SynthOptions& options, std::uint64_t seed, std::size_t first, std::size_t count);

/// A clip for each photo of a folder with a truth.jsonl. The photo slides into view, and is then held
/// shakily.
ClipSet panned_photos(const std::filesystem::path& folder, std::uint64_t seed);

cv::Mat synth_frame_pixels(const SynthOptions& options, std::uint64_t seed, std::uint64_t index, int frame);

} // namespace guardbar::tools
