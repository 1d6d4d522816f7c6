#pragma once

#include <cstddef>
#include <functional>
#include <memory>

namespace guardbar {

/// The last step of a job, such as printing its result. Deliveries run one at a time, in input order.
using Delivery = std::function<void()>;

/// Work that may run beside other jobs.
using Job = std::function<Delivery()>;

/// The cores that this process may use.
int available_cores();

/// Runs the jobs that `next` returns, until it returns an empty one, on up to `workers` threads, the
/// caller's among them. `next` is called by one thread at a time and never more than a few jobs a worker
/// ahead of delivery, so memory does not grow with the input; it may block without holding results back.
/// An exception from any step is rethrown here once all earlier jobs are delivered; no later one is.
void run_in_order(int workers, const std::function<Job()>& next);

/// Calls work(i) for each i from 0 to count - 1 on up to `workers` threads, the caller's among them, and
/// waits for all. The exception of the least i that threw one is rethrown.
void share_out(int workers, std::ptrdiff_t count, const std::function<void(std::ptrdiff_t)>& work);

/// Calls deliver(work(i)) for each i from 0 to count - 1, with `work` in parallel and `deliver` in order.
template <typename Work, typename Deliver>
void map_in_order(int workers, std::size_t count, Work work, Deliver deliver) {
    std::size_t taken = 0;
    run_in_order(workers, [&]() -> Job {
        if (taken == count)
            return {};
        return [&work, &deliver, index = taken++]() -> Delivery {
            auto result = std::make_shared<decltype(work(index))>(work(index));
            return [&deliver, result] { deliver(std::move(*result)); };
        };
    });
}

} // namespace guardbar
