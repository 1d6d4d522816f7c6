#pragma once

#include "cli/command.hpp"

#include <guardbar/synth.hpp>

#include <opencv2/core/mat.hpp>

namespace guardbar::cli {

/// Adds the options that say what is in the pictures.
void describe_synth_options(po::options_description& options, const char* default_preset);

/// The preset with the user's changes, but for the backgrounds.
SynthOptions read_synth_options(const po::variables_map& given);

struct Backgrounds {
    std::vector<cv::Mat> pictures;
    bool all_read = true;
};

/// Loads the files and folders of --background. One that cannot be read gets a message and is left out.
Backgrounds load_backgrounds(const po::variables_map& given, cv::Size photo);

} // namespace guardbar::cli
