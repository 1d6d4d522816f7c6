#include "cli/stop_request.hpp"

#include <poll.h>
#include <unistd.h>

#include <atomic>
#include <csignal>

namespace guardbar::cli {
namespace {

std::atomic<bool> stop_signalled = false;

void note_stop_signal(int) {
    stop_signalled = true;
}

} // namespace

void catch_stop_signals() {
    std::signal(SIGINT, note_stop_signal);
    std::signal(SIGTERM, note_stop_signal);
    if (std::signal(SIGHUP, note_stop_signal) == SIG_IGN) // under nohup
        std::signal(SIGHUP, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN); // it may as well come from a stream's socket
}

bool stop_is_requested() {
    return stop_signalled || output_is_closed();
}

bool output_is_closed() {
    pollfd output{.fd = STDOUT_FILENO};
    return poll(&output, 1, 0) > 0 && (output.revents & (POLLERR | POLLHUP)) != 0;
}

} // namespace guardbar::cli
