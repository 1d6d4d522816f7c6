#include "cli/progress.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <iostream>
#include <string_view>
#include <utility>

namespace guardbar::cli {
namespace {

constexpr double progress_redraw_seconds = 0.1;
constexpr std::size_t progress_bar_columns = 30;

bool errors_go_to_terminal() {
    const char* kind = std::getenv("TERM");
    return isatty(STDERR_FILENO) != 0 && (kind == nullptr || std::string_view(kind) != "dumb");
}

std::size_t error_terminal_columns() {
    winsize size{};
    return ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

std::string minutes_and_seconds(double seconds) {
    const auto whole = static_cast<long>(seconds);
    return std::to_string(whole / 60) + (whole % 60 < 10 ? ":0" : ":") + std::to_string(whole % 60);
}

} // namespace

Progress::Progress(std::string unit, std::size_t total)
    : unit_(std::move(unit)), total_(total), on_terminal_(errors_go_to_terminal()) {}

double Progress::elapsed_seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

void Progress::advance(std::size_t steps) {
    done_ += steps;
    const double due_seconds = (visible_ ? drawn_at_seconds_ : 0) + progress_redraw_seconds;
    if (on_terminal_ && done_ > 0 && elapsed_seconds() >= due_seconds)
        draw();
}

void Progress::clear() {
    if (std::exchange(visible_, false))
        std::cerr << "\r\x1b[K";
}

void Progress::draw() {
    drawn_at_seconds_ = elapsed_seconds();
    std::string line = std::to_string(done_) + " " + unit_;
    if (total_ >= done_) {
        const std::size_t filled = progress_bar_columns * done_ / total_;
        const double left_seconds = drawn_at_seconds_ * (total_ - done_) / done_;
        line = "[" + std::string(filled, '#') + std::string(progress_bar_columns - filled, '.') + "] " +
               std::to_string(done_) + "/" + std::to_string(total_) + " " + unit_ + ", " +
               minutes_and_seconds(left_seconds) + " left";
    }
    // A line that wraps could not be wiped.
    line.resize(std::min(line.size(), error_terminal_columns() - 1));
    std::cerr << "\r" + line + "\x1b[K";
    visible_ = true;
}

} // namespace guardbar::cli
