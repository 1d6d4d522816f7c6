#pragma once

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <functional>
#include <stdexcept>
#include <string>
#include <thread>

namespace guardbar::test {

/// A TCP server on a free port of the loopback address, for one viewer at a time.
class LoopbackServer {
public:
    /// One connection. It is closed when the function that serves it returns.
    struct Viewer {
        int socket;
        const std::atomic<bool>& closing;

        /// The path of an HTTP request, or nothing.
        std::string asked_path() const {
            std::array<char, 4096> request{};
            recv(socket, request.data(), request.size() - 1, 0);
            const std::string text = request.data();
            const std::size_t start = text.find(' ') + 1;
            return text.substr(start, text.find(' ', start) - start);
        }

        bool send(const std::string& text) const {
            return ::send(socket, text.data(), text.size(), MSG_NOSIGNAL) ==
                   static_cast<ssize_t>(text.size());
        }

        /// Waits for a frame's time. A viewer sends no more, so its socket turns readable only as it leaves.
        bool stays() const { return !closing && !is_readable(socket); }

        void keep_waiting() const {
            while (stays()) {
            }
        }
    };

    LoopbackServer() : listener_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0)) {
        sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
        socklen_t size = sizeof address;
        auto* const general = reinterpret_cast<sockaddr*>(&address);
        if (bind(listener_, general, size) != 0 || getsockname(listener_, general, &size) != 0)
            throw std::runtime_error("cannot bind to the loopback address");
        port_ = ntohs(address.sin_port);
    }
    ~LoopbackServer() {
        closing_ = true;
        if (thread_.joinable())
            thread_.join();
        close(listener_);
    }
    LoopbackServer(const LoopbackServer&) = delete;
    LoopbackServer& operator=(const LoopbackServer&) = delete;

    std::string address() const { return "127.0.0.1:" + std::to_string(port_); }

    /// Until this is first called, the port is held but connections are refused.
    void start(std::function<void(const Viewer&)> serve) {
        if (!thread_.joinable() && listen(listener_, 4) == 0)
            thread_ = std::thread([this, serve = std::move(serve)] { accept_viewers(serve); });
    }

private:
    static bool is_readable(int descriptor) {
        constexpr int frame_milliseconds = 33;
        pollfd wanted{.fd = descriptor, .events = POLLIN};
        return poll(&wanted, 1, frame_milliseconds) > 0;
    }

    void accept_viewers(const std::function<void(const Viewer&)>& serve) {
        while (!closing_)
            if (is_readable(listener_)) {
                const int viewer = accept4(listener_, nullptr, nullptr, SOCK_CLOEXEC);
                serve({viewer, closing_});
                close(viewer);
            }
    }

    int listener_;
    int port_ = 0;
    std::atomic<bool> closing_ = false;
    std::thread thread_;
};

using Viewer = LoopbackServer::Viewer;

/// The start of an answer whose length is not known.
inline std::string http_header(const std::string& type = "application/octet-stream") {
    return "HTTP/1.0 200 OK\r\nContent-Type: " + type + "\r\n\r\n";
}

inline std::string http_file(const std::string& bytes, const std::string& type = "application/octet-stream") {
    return http_header(type + "\r\nContent-Length: " + std::to_string(bytes.size())) + bytes;
}

} // namespace guardbar::test
