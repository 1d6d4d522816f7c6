#pragma once

#include "support/program.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <csignal>
#include <stdexcept>
#include <thread>

namespace guardbar::test {

/// Polls until the condition holds. The limit is met only by a test that fails.
template <typename Condition>
bool eventually(Condition holds) {
    const auto limit = std::chrono::steady_clock::now() + std::chrono::seconds(90);
    while (!holds()) {
        if (std::chrono::steady_clock::now() > limit)
            return false;
        std::this_thread::sleep_for(std::chrono::milliseconds(20));
    }
    return true;
}

/// A program that runs beside the test, with a pipe for its standard output and no terminal.
class BackgroundProgram {
public:
    explicit BackgroundProgram(std::vector<std::string> words) {
        std::array<int, 2> ends{};
        if (pipe2(ends.data(), O_CLOEXEC) != 0)
            throw std::runtime_error("cannot make a pipe");
        output_ = ends[0];
        fcntl(output_, F_SETFL, O_NONBLOCK);
        words.insert(words.begin(), "setsid");
        std::vector<char*> argv;
        argv.reserve(words.size() + 1);
        for (std::string& word : words)
            argv.push_back(word.data());
        argv.push_back(nullptr);
        posix_spawn_file_actions_t actions;
        posix_spawn_file_actions_init(&actions);
        posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
        posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, (folder_ / "err").c_str(),
                                         O_WRONLY | O_CREAT, 0600);
        const int failure = posix_spawnp(&id_, argv[0], &actions, nullptr, argv.data(), environ);
        posix_spawn_file_actions_destroy(&actions);
        close(ends[1]);
        if (failure != 0)
            throw std::runtime_error("cannot run " + words[1]);
    }
    ~BackgroundProgram() {
        close_output();
        send(SIGTERM);
        if (!eventually([&] { return has_ended(); }))
            send(SIGKILL);
    }
    BackgroundProgram(const BackgroundProgram&) = delete;
    BackgroundProgram& operator=(const BackgroundProgram&) = delete;

    /// All that it has written so far.
    const std::string& out() {
        std::array<char, 4096> block{};
        for (ssize_t size = 0; (size = read(output_, block.data(), block.size())) > 0;)
            out_.append(block.data(), size);
        return out_;
    }
    std::string err() const { return read_bytes(folder_ / "err"); }

    /// Waits for the text on either output, or for the program's end.
    bool says(const std::string& text) {
        const auto has_said = [&] { return (out() + err()).find(text) != std::string::npos; };
        eventually([&] { return has_said() || has_ended(); });
        return has_said();
    }

    void send(int signal) {
        if (!has_ended())
            kill(id_, signal);
    }
    void close_output() {
        close(output_);
        output_ = -1;
    }

    bool has_ended() {
        int status = 0;
        if (status_ < 0 && waitpid(id_, &status, WNOHANG) == id_)
            status_ = WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
        return status_ >= 0;
    }

    /// Waits for its end. The status is -1 if that does not come.
    Outcome outcome() {
        eventually([&] { return has_ended(); });
        return {status_, out(), err()};
    }

private:
    TempFolder folder_;
    pid_t id_ = 0;
    int output_ = -1;
    int status_ = -1;
    std::string out_;
};

/// `guardbar watch`, cut off from the desktop and from any proxy of whoever runs the tests.
inline BackgroundProgram start_watch(const std::vector<std::string>& arguments,
                                     const std::vector<std::string>& settings = {}) {
    std::vector<std::string> words = {"env",
                                      "DISPLAY=",
                                      "QT_QPA_PLATFORM=xcb",
                                      "DBUS_SESSION_BUS_ADDRESS=disabled:",
                                      "SESSION_MANAGER=",
                                      "no_proxy=*"};
    words.insert(words.end(), settings.begin(), settings.end());
    words.insert(words.end(), {GUARDBAR_PROGRAM, "watch"});
    words.insert(words.end(), arguments.begin(), arguments.end());
    return BackgroundProgram(std::move(words));
}

} // namespace guardbar::test
