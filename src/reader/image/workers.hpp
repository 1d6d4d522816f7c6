#pragma once

#include <algorithm>
#include <cstddef>
#include <functional>

namespace guardbar {

/// Threads that the caller lends to the reader, which starts none itself. They never change a result.
struct Workers {
    using Task = std::function<void(std::ptrdiff_t index)>;

    int count = 1;
    /// Calls the task with each index under `tasks`, on so many threads, and waits for all.
    void (*share_out)(int threads, std::ptrdiff_t tasks, const Task& task) = nullptr;

    /// Those that are worth starting for a pass over so many pixels.
    Workers for_pixels(std::ptrdiff_t pixels) const {
        // Starting a thread takes about as long as the quickest pass over a tenth of these.
        constexpr std::ptrdiff_t pixels_a_thread = 1'000'000;
        return {static_cast<int>(std::clamp<std::ptrdiff_t>(pixels / pixels_a_thread, 1, count)), share_out};
    }

    void run(std::ptrdiff_t tasks, const Task& task) const {
        if (count > 1)
            return share_out(count, tasks, task);
        for (std::ptrdiff_t index = 0; index < tasks; ++index)
            task(index);
    }
};

} // namespace guardbar
