#pragma once

#include <string>

namespace cv {
class Mat;
}

namespace guardbar {

struct PngOptions {
    double dpi = 0;    ///< Stored in the file unless 0.
    bool fast = false; ///< Light compression: several times quicker on photos, which shrink little anyway.
};

/// The bytes of a PNG file, from an 8-bit grey, BGR or BGRA matrix. Throws Error.
std::string encode_png(const cv::Mat& image, const PngOptions& options = {});

} // namespace guardbar
