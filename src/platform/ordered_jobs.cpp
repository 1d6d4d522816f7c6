#include "platform/ordered_jobs.hpp"

#include "platform/system.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <map>
#include <mutex>
#include <system_error>
#include <thread>
#include <vector>

namespace guardbar {
namespace {

// Enough that one slow job does not idle the other workers at once.
constexpr std::size_t look_ahead_jobs_per_worker = 16;

Delivery rethrowing_delivery() {
    return [failure = std::current_exception()] { std::rethrow_exception(failure); };
}

class OrderedRun {
public:
    OrderedRun(int workers, const std::function<Job()>& next)
        : next_(next), workers_(std::max(workers, 1)), look_ahead_(workers_ * look_ahead_jobs_per_worker) {}

    void run() {
        work();
        // The input has ended, so no thread adds another.
        for (std::thread& thread : threads_)
            thread.join();
        if (failure_)
            std::rethrow_exception(failure_);
    }

private:
    void work() {
        std::size_t index = 0;
        while (const Job job = take(index)) {
            Delivery delivery;
            try {
                delivery = job();
            } catch (...) {
                delivery = rethrowing_delivery();
            }
            finish(index, std::move(delivery));
        }
    }

    Job take(std::size_t& index) {
        const std::lock_guard lock(input_mutex_);
        Job job;
        try {
            if (!input_ended_ && wait_for_room())
                job = next_();
            input_ended_ = !job;
        } catch (...) {
            input_ended_ = true;
            job = [delivery = rethrowing_delivery()] { return delivery; };
        }
        if (job)
            index = taken_++;
        if (!input_ended_)
            add_worker();
        return job;
    }

    /// False once the run has failed.
    bool wait_for_room() {
        std::unique_lock lock(output_mutex_);
        room_.wait(lock, [&] { return failure_ || taken_ - delivered_ < look_ahead_; });
        return !failure_;
    }

    // One thread a job, so that a short input does not pay for every core.
    void add_worker() {
        try {
            if (threads_.size() + 1 < workers_)
                threads_.emplace_back([this] { work(); });
        } catch (const std::system_error&) {
            workers_ = threads_.size() + 1;
        }
    }

    // Whoever holds the next delivery in line runs it, outside the lock, and then those that waited for it.
    void finish(std::size_t index, Delivery delivery) {
        std::unique_lock lock(output_mutex_);
        finished_.emplace(index, std::move(delivery));
        while (!failure_ && finished_.contains(delivered_)) {
            const auto head = finished_.extract(delivered_);
            lock.unlock();
            const std::exception_ptr failure = deliver(head.mapped());
            lock.lock();
            failure_ = failure;
            ++delivered_;
            room_.notify_all();
        }
    }

    static std::exception_ptr deliver(const Delivery& delivery) {
        try {
            if (delivery)
                delivery();
            return nullptr;
        } catch (...) {
            return std::current_exception();
        }
    }

    std::mutex input_mutex_;
    const std::function<Job()>& next_;
    std::size_t workers_;
    const std::size_t look_ahead_;
    std::vector<std::thread> threads_;
    std::size_t taken_ = 0;
    bool input_ended_ = false;

    std::mutex output_mutex_;
    std::condition_variable room_;
    std::map<std::size_t, Delivery> finished_;
    std::size_t delivered_ = 0;
    std::exception_ptr failure_;
};

} // namespace

int available_cores() {
    const std::optional<int> allowed = os::allowed_cores();
    return allowed ? *allowed : std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
}

void run_in_order(int workers, const std::function<Job()>& next) {
    OrderedRun(workers, next).run();
}

void share_out(int workers, std::ptrdiff_t count, const std::function<void(std::ptrdiff_t)>& work) {
    std::vector<std::exception_ptr> failures(count);
    std::atomic<std::ptrdiff_t> taken = 0;
    const auto take_turns = [&] {
        for (std::ptrdiff_t i = taken++; i < count; i = taken++)
            try {
                work(i);
            } catch (...) {
                failures[i] = std::current_exception();
            }
    };
    {
        std::vector<std::jthread> helpers;
        // Where the system has no more threads to give, fewer do the work.
        for (bool was_given = true;
             was_given && std::ssize(helpers) + 1 < std::min<std::ptrdiff_t>(workers, count);)
            try {
                helpers.emplace_back(take_turns);
            } catch (const std::system_error&) {
                was_given = false;
            }
        take_turns();
    }
    for (const std::exception_ptr& failure : failures)
        if (failure)
            std::rethrow_exception(failure);
}

} // namespace guardbar
