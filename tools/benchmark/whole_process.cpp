#include "benchmark/whole_process.hpp"

#include "common/table.hpp"

#include <guardbar/error.hpp>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <filesystem>

namespace guardbar::tools {
namespace {

constexpr int process_rounds = 41;

double milliseconds_in(const timeval& time) {
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
}

/// User and system time together.
double time_process(std::vector<std::string> words) {
    std::vector<char*> argv(words.size() + 1);
    std::transform(words.begin(), words.end(), argv.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t child = 0;
    const int failure = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    rusage usage{};
    // Status 1 only means that nothing was found.
    if (failure != 0 || wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) ||
        WEXITSTATUS(status) > 1)
        throw Error(words.front() + " failed on " + words.back());
    return milliseconds_in(usage.ru_utime) + milliseconds_in(usage.ru_stime);
}

} // namespace

void print_whole_process(const std::string& photo) {
    const std::string path = std::filesystem::absolute(photo);
    const std::vector<std::vector<std::string>> commands = {
        {GUARDBAR_PROGRAM, "scan", path},
#ifdef GUARDBAR_ZXING_READER
        {GUARDBAR_ZXING_READER, "-formats", "AllLinear", path},
#endif
    };
    std::vector<std::vector<double>> times(commands.size());
    for (int round = 0; round < process_rounds; ++round)
        for (std::size_t i = 0; i < commands.size(); ++i)
            times[i].push_back(time_process(commands[i]));
    for (std::vector<double>& own : times)
        std::sort(own.begin(), own.end());

    std::vector<Cells> rows = {{"whole process", "median ms", "ratio"}};
    for (std::size_t i = 0; i < commands.size(); ++i) {
        const double median = times[i][process_rounds / 2];
        rows.push_back({std::filesystem::path(commands[i][0]).filename(), decimal(median, 1),
                        decimal(median / times.back()[process_rounds / 2], 2)});
    }
    print_table(rows, 1);
}

} // namespace guardbar::tools
