#pragma once

#include <chrono>
#include <cstddef>
#include <string>

namespace guardbar::cli {

/// A progress bar on standard error, drawn only on a terminal and only once the work has taken a moment.
/// One thread at a time may use it.
class Progress {
public:
    /// `unit` is a plural, such as "files". With a total of 0, which means unknown, it shows a count.
    Progress(std::string unit, std::size_t total);
    ~Progress() { clear(); }
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;

    void set_total(std::size_t total) { total_ = total; }
    void advance(std::size_t steps = 1);

    /// Wipes the bar, to make way for other output. The next advance() brings it back.
    void clear();

    /// From now on it behaves as if there were no terminal.
    void hide() { on_terminal_ = false; }

    bool on_terminal() const { return on_terminal_; }
    double elapsed_seconds() const;

private:
    void draw();

    std::string unit_;
    std::size_t total_;
    std::size_t done_ = 0;
    bool on_terminal_;
    bool visible_ = false;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
    double drawn_at_seconds_ = 0;
};

} // namespace guardbar::cli
