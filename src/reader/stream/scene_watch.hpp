#pragma once

#include "reader/image/pyramid.hpp"

namespace guardbar::stream {

/// Tells a frame that shows something new from one that shows the same scene again, shaken or panned.
class SceneWatch {
public:
    /// Compares the frame with the last one that it was given.
    bool shows_news(const Pyramid& frame);

private:
    std::vector<std::uint8_t> pixels_; ///< A thumbnail of the last frame.
    int width_ = 0;
};

} // namespace guardbar::stream
