#pragma once

#include "input/files/image_file.hpp"
#include "input/images/raster_mat.hpp"

// These are inline, so that only their callers need OpenCV's core.
namespace guardbar {

/// The first page of a file. Throws an Error that names the file.
inline cv::Mat read_image(const std::filesystem::path& path, Pixels wanted = Pixels::grey) {
    try {
        return mat_of(ImageFile(load_content(path)).read(0, wanted).pixels).clone();
    } catch (const Error& error) {
        throw Error(path.string() + ": " + error.what());
    }
}

/// The first page of a file in memory. Throws Error.
inline cv::Mat decode_image(Bytes file, Pixels wanted = Pixels::grey, const FileLimits& limits = {}) {
    return mat_of(ImageFile({.bytes = file}, limits).read(0, wanted).pixels).clone();
}

} // namespace guardbar
