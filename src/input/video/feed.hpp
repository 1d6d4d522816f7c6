#pragma once

#include "input/video/mailbox.hpp"
#include "input/video/source.hpp"

#include <thread>

namespace guardbar::video {

/// Opens a source and captures from it on a thread of its own. A live source that stalls or drops is tried
/// again for `retry_seconds`. Notices and errors name the source.
class Feed {
public:
    Feed(const Source& source, double retry_seconds);
    ~Feed();
    Feed(const Feed&) = delete;
    Feed& operator=(const Feed&) = delete;

    News next(std::chrono::milliseconds patience) { return mailbox_->take(patience); }

private:
    std::shared_ptr<Mailbox> mailbox_ = std::make_shared<Mailbox>();
    std::thread thread_;
};

} // namespace guardbar::video
