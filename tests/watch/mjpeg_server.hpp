#pragma once

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <mutex>
#include <stdexcept>
#include <string>
#include <thread>

namespace guardbar::test {

/// A network camera on a free port of the loopback address, for one viewer at a time.
class MjpegServer {
public:
    enum class Mood : std::uint8_t { serving, stalled, hanging_up, not_found };

    MjpegServer() : listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof address;
        auto* const general = reinterpret_cast<sockaddr*>(&address);
        if (bind(listener_, general, size) != 0 || getsockname(listener_, general, &size) != 0)
            throw std::runtime_error("cannot bind to the loopback address");
        port_ = ntohs(address.sin_port);
    }
    ~MjpegServer() {
        closing_ = true;
        if (thread_.joinable())
            thread_.join();
        close(listener_);
    }
    MjpegServer(const MjpegServer&) = delete;
    MjpegServer& operator=(const MjpegServer&) = delete;

    std::string url(const std::string& login = "") const {
        return "http://" + login + "127.0.0.1:" + std::to_string(port_) + "/video";
    }

    /// Until this is first called, the port is held but connections are refused.
    void show(const std::vector<std::uint8_t>& jpeg) {
        const std::lock_guard lock(mutex_);
        part_ = "--frame\r\nContent-Type: image/jpeg\r\nContent-Length: " + std::to_string(jpeg.size()) +
                "\r\n\r\n" + std::string(jpeg.begin(), jpeg.end()) + "\r\n";
        if (!thread_.joinable() && listen(listener_, 4) == 0)
            thread_ = std::thread([this] { accept_viewers(); });
    }

    std::atomic<Mood> mood = Mood::serving;

private:
    static constexpr int frame_milliseconds = 33;

    bool is_readable(int descriptor) const {
        pollfd wanted{.fd = descriptor, .events = POLLIN};
        return poll(&wanted, 1, frame_milliseconds) > 0;
    }

    static bool send_text(int viewer, const std::string& text) {
        return send(viewer, text.data(), text.size(), MSG_NOSIGNAL) == static_cast<ssize_t>(text.size());
    }

    void accept_viewers() {
        while (!closing_)
            if (is_readable(listener_)) {
                const int viewer = accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC);
                serve(viewer);
                close(viewer);
            }
    }

    void serve(int viewer) {
        std::array<char, 4096> request{};
        if (recv(viewer, request.data(), request.size(), 0) <= 0 || mood == Mood::hanging_up)
            return;
        if (mood == Mood::not_found) {
            send_text(viewer, "HTTP/1.0 404 Not Found\r\n\r\n");
            return;
        }
        send_text(viewer,
                  "HTTP/1.0 200 OK\r\nContent-Type: multipart/x-mixed-replace; boundary=frame\r\n\r\n");
        // A viewer sends nothing more, so its socket turns readable only when it leaves.
        while (!closing_ && mood != Mood::hanging_up && !is_readable(viewer))
            if (mood == Mood::serving && !send_text(viewer, current_part()))
                return;
    }

    std::string current_part() {
        const std::lock_guard lock(mutex_);
        return part_;
    }

    int listener_;
    int port_ = 0;
    std::atomic<bool> closing_ = false;
    std::mutex mutex_;
    std::string part_;
    std::thread thread_;
};

} // namespace guardbar::test
