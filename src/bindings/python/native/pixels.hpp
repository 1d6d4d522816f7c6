#pragma once

#include "input/files/image_file.hpp"

#include <guardbar/image_view.hpp>

#include <pybind11/buffer_info.h>

namespace guardbar::python {

// `layout` is "rgb" or "bgr", for the order of colours, or "yuyv" or "nv12". These two functions leave the
// array as it is, and need no GIL. They throw Error for an array that is no picture.

/// An array of any depth, made opaque and of 8 bits as a file's pixels would be.
Page page_of_array(const pybind11::buffer_info& array, const std::string& layout,
                   Pixels wanted = Pixels::grey);

/// A frame, with a copy of its pixels only where they had to be converted.
struct Frame {
    Raster pixels;
    ImageView view;
};

Frame frame_of_array(const pybind11::buffer_info& array, const std::string& layout);

} // namespace guardbar::python
