#include "benchmark/whole_process.hpp"

#include "benchmark/photo_set.hpp"
#include "common/table.hpp"
#include "common/tool.hpp"
#include "input/files/image_file.hpp"
#include "platform/ordered_jobs.hpp"

#include <guardbar/error.hpp>

#include <fcntl.h>
#include <spawn.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <filesystem>
#include <functional>

namespace guardbar::tools {
namespace {

constexpr int photo_rounds = 41;
constexpr int folder_rounds = 15;

double milliseconds_in(const timeval& time) {
    return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_usec) / 1e3;
}

/// In milliseconds.
struct ProcessTime {
    double processor; ///< User and system time together.
    double clock;
};

ProcessTime time_process(std::vector<std::string> words) {
    std::vector<char*> argv(words.size() + 1);
    std::transform(words.begin(), words.end(), argv.begin(), [](std::string& word) { return word.data(); });
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    const auto start = std::chrono::steady_clock::now();
    pid_t child = 0;
    const int failure = posix_spawn(&child, argv[0], &actions, nullptr, argv.data(), environ);
    posix_spawn_file_actions_destroy(&actions);
    int status = 0;
    rusage usage{};
    // Status 1 only means that nothing was found.
    if (failure != 0 || wait4(child, &status, 0, &usage) != child || !WIFEXITED(status) ||
        WEXITSTATUS(status) > 1)
        throw Error(words.front() + " failed on " + words.back());
    return {milliseconds_in(usage.ru_utime) + milliseconds_in(usage.ru_stime),
            std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count()};
}

/// A row of the table, and what takes its time once.
struct Timed {
    std::string name;
    std::function<double()> milliseconds;
};

/// The last is the one that the others are set against.
void print_medians(const std::vector<Timed>& rivals, int rounds) {
    std::vector<std::vector<double>> times(rivals.size());
    for (int round = 0; round < rounds; ++round)
        for (std::size_t i = 0; i < rivals.size(); ++i)
            times[i].push_back(rivals[i].milliseconds());
    for (std::vector<double>& own : times)
        std::ranges::sort(own);
    std::vector<Cells> rows = {{"whole process", "median ms", "ratio"}};
    for (std::size_t i = 0; i < rivals.size(); ++i) {
        const double median = times[i][rounds / 2];
        rows.push_back({rivals[i].name, decimal(median, 1), decimal(median / times.back()[rounds / 2], 2)});
    }
    print_table(rows, 1);
}

void print_for_photo(const std::string& path) {
    print_medians(
        {
            {"guardbar scan",
             [&] {
                 return time_process({GUARDBAR_PROGRAM, "scan", path}).processor;
             }},
#ifdef GUARDBAR_ZXING_READER
            {"ZXingReader",
             [&] {
                 return time_process({GUARDBAR_ZXING_READER, "-formats", "AllLinear", path}).processor;
             }},
#endif
        },
        photo_rounds);
    for (const char* formats : {"linear", "all"}) {
        const auto by_clock = [&](const std::string& jobs) {
            return Timed{"--formats " + std::string(formats) + " --jobs " + jobs + ", by the clock", [=] {
                             return time_process({GUARDBAR_PROGRAM, "scan", "--formats", formats, "--jobs",
                                                  jobs, path})
                                 .clock;
                         }};
        };
        print_medians({by_clock(std::to_string(available_cores())), by_clock("1")}, folder_rounds);
    }
}

void print_for_folder(const std::string& path) {
    const std::vector<LabelledPhoto> photos = load_photo_set(path).photos;
    const auto decode_all = [&] {
        for (const LabelledPhoto& photo : photos)
            ImageFile(load_content(photo.path)).read(0, Pixels::grey);
    };
    print_medians(
        {{"guardbar scan --jobs 1",
          [&] {
              return time_process({GUARDBAR_PROGRAM, "scan", "--quiet", "--jobs", "1", path}).processor;
          }},
         {"decoding the luma alone", [&] { return cpu_milliseconds(decode_all); }}},
        folder_rounds);
}

} // namespace

void print_whole_process(const std::string& path) {
    (std::filesystem::is_directory(path) ? print_for_folder
                                         : print_for_photo)(std::filesystem::absolute(path));
}

} // namespace guardbar::tools
