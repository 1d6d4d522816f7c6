#pragma once

#include "input/images/raster.hpp"

#include <opencv2/core/mat.hpp>

// These are inline, so that only their callers need OpenCV's core.
namespace guardbar {

/// It shares the pixels, unless their depth is none of its own; they then become floats.
inline Raster raster_of(const cv::Mat& image) {
    const auto owner = std::make_shared<cv::Mat>();
    if (image.depth() == CV_8U || image.depth() == CV_16U || image.depth() == CV_32F)
        *owner = image;
    else
        image.convertTo(*owner, CV_32F);
    Raster raster;
    raster.data = owner->data;
    raster.cols = owner->cols;
    raster.rows = owner->rows;
    raster.channels = owner->channels();
    raster.depth = static_cast<Depth>(owner->elemSize1());
    raster.stride = static_cast<std::ptrdiff_t>(owner->step[0]);
    raster.owner = owner;
    return raster;
}

/// A view of a raster of bytes, which must outlive it.
inline cv::Mat mat_of(const Raster& raster) {
    return {raster.size(), CV_8UC(raster.channels), raster.data, static_cast<std::size_t>(raster.stride)};
}

} // namespace guardbar
