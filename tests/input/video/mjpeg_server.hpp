#pragma once

#include "input/video/loopback_server.hpp"

#include <mutex>
#include <utility>
#include <vector>

namespace guardbar::test {

/// A network camera that sends JPEG pictures over HTTP.
class MjpegServer {
public:
    enum class Mood : std::uint8_t { serving, stalled, hanging_up, not_found };

    static std::string part_with(const std::string& picture) {
        return "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: " + std::to_string(picture.size()) +
               "\r\n\r\n" + picture + "\r\n";
    }

    std::string url(const std::string& login = "") const {
        return "http://" + login + server_.address() + "/video";
    }

    /// Until this is first called, connections are refused. `prelude` is sent once, before the picture.
    void show(const std::vector<std::uint8_t>& jpeg, const std::string& prelude = "") {
        const std::lock_guard lock(mutex_);
        part_ = part_with({jpeg.begin(), jpeg.end()});
        prelude_ = prelude;
        server_.start([this](const Viewer& viewer) { serve(viewer); });
    }

    std::atomic<Mood> mood = Mood::serving;

private:
    void serve(const Viewer& viewer) {
        if (viewer.asked_path().empty() || mood == Mood::hanging_up)
            return;
        if (mood == Mood::not_found) {
            viewer.send("HTTP/1.0 404 Not Found\r\n\r\n");
            return;
        }
        viewer.send(http_header("multipart/x-mixed-replace; boundary=frame"));
        while (mood != Mood::hanging_up && viewer.stays())
            if (mood == Mood::serving && !viewer.send(next_part()))
                return;
    }

    std::string next_part() {
        const std::lock_guard lock(mutex_);
        return std::exchange(prelude_, {}) + part_;
    }

    std::mutex mutex_;
    std::string part_;
    std::string prelude_;
    LoopbackServer server_; // last, so that its thread ends first
};

} // namespace guardbar::test
