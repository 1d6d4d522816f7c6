#include "common/tool.hpp"

#include "text/terminal_text.hpp"

#include <guardbar/error.hpp>

#include <opencv2/core/utility.hpp>

#include <ctime>
#include <iostream>

namespace guardbar::tools {

int run_tool(int argc, char** argv, const std::function<int(const cli::Arguments&)>& body) {
    try {
        cv::setNumThreads(0);
        const int status = body({argv + 1, argv + argc});
        if (!std::cout.flush())
            throw Error("cannot write to standard output");
        return status;
    } catch (const std::exception& error) {
        std::cerr << printable(argv[0]) << ": " << printable(error.what()) << '\n';
        return static_cast<int>(cli::ExitStatus::error);
    }
}

double cpu_milliseconds(const std::function<void()>& work) {
    const auto now = [] {
        timespec time{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
        return static_cast<double>(time.tv_sec) * 1e3 + static_cast<double>(time.tv_nsec) / 1e6;
    };
    const double start = now();
    work();
    return now() - start;
}

} // namespace guardbar::tools
