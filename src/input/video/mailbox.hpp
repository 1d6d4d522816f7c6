#pragma once

#include <opencv2/core/mat.hpp>

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

namespace guardbar::video {

struct Frame {
    cv::Mat pixels;          ///< BGR.
    std::int64_t number = 0; ///< From 0, counting dropped frames too.
    double seconds = 0;      ///< Into a file, or since a live source's first frame.
    double frame_rate = 0;   ///< 0 where the source does not say.
    bool live = false;
};

/// What has come from a source since the last look.
struct News {
    std::optional<Frame> frame;
    std::vector<std::string> notices;
    bool ended = false;
    std::string error; ///< What ended it, unless it simply came to its end.
};

/// Hands frames from the capturing thread to the scanning one. It holds one frame, so there is no queue in
/// which frames could grow old.
class Mailbox {
public:
    /// A live frame replaces one that was not taken; any other waits its turn.
    void post(Frame frame);

    /// Waits, for no longer than that, until the last frame has been taken.
    void await_room(std::chrono::duration<double> patience);

    void notify(std::string notice);
    void end(std::string error);

    News take(std::chrono::milliseconds patience);

    /// Tells the capturing side that nobody is listening any more.
    void close();

    /// Whether it is closed, or becomes so within that time.
    bool closes_within(std::chrono::milliseconds time);
    bool ends_within(std::chrono::milliseconds time);

private:
    template <typename Change>
    void update(Change change);

    std::mutex mutex_;
    std::condition_variable changed_;
    News news_;
    bool ended_ = false;
    bool closed_ = false;
};

} // namespace guardbar::video
