#pragma once

#include "support/program.hpp"

#include <stdexcept>

// The clips of data/. Each shows a UPC-A, and then an EAN-13 for its second half.
namespace guardbar::test {

inline const std::string clip_upc = "036000291452";
inline const std::string clip_ean = "9780735200449";
inline const std::string both_clip_codes = clip_upc + '\n' + clip_ean + '\n';

inline std::string clip_path(const std::string& name) {
    return GUARDBAR_SOURCE_DIR "/tests/input/video/data/" + name;
}

/// What ffmpeg or ffprobe writes to its standard output.
inline std::string output_of(std::vector<std::string> words) {
    words.insert(words.begin() + 1, {"-v", "error"});
    const Outcome outcome = run(words);
    if (outcome.status != 0)
        throw std::runtime_error(words[0] + " failed: " + outcome.err);
    return outcome.out;
}

/// fragmented.mp4, 6 s of H.264 with a key frame each second, as ffmpeg streams it with these options.
inline std::string clip_streamed_as(std::vector<std::string> options) {
    options.insert(options.begin(), {"ffmpeg", "-i", clip_path("fragmented.mp4"), "-c", "copy"});
    options.emplace_back("-");
    return output_of(options);
}

inline double seconds_of(const std::string& video) {
    return std::stod(output_of({"ffprobe", "-show_entries", "format=duration", "-of", "csv=p=0", video}));
}

} // namespace guardbar::test
