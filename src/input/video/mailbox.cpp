#include "input/video/mailbox.hpp"

#include <utility>

namespace guardbar::video {

template <typename Change>
void Mailbox::update(Change change) {
    const std::lock_guard lock(mutex_);
    change();
    changed_.notify_all();
}

void Mailbox::post(Frame frame) {
    std::unique_lock lock(mutex_);
    changed_.wait(lock, [&] { return frame.live || !news_.frame || closed_; });
    news_.frame = std::move(frame);
    changed_.notify_all();
}

void Mailbox::await_room(std::chrono::duration<double> patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [&] { return !news_.frame || closed_; });
}

void Mailbox::notify(std::string notice) {
    update([&] { news_.notices.push_back(std::move(notice)); });
}

void Mailbox::end(std::string error) {
    update([&] {
        ended_ = true;
        news_.error = std::move(error);
    });
}

void Mailbox::close() {
    update([&] { closed_ = true; });
}

News Mailbox::take(std::chrono::milliseconds patience) {
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, patience, [&] { return news_.frame || !news_.notices.empty() || ended_; });
    news_.ended = ended_;
    changed_.notify_all();
    return std::exchange(news_, {});
}

bool Mailbox::closes_within(std::chrono::milliseconds time) {
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, time, [&] { return closed_; });
}

bool Mailbox::ends_within(std::chrono::milliseconds time) {
    std::unique_lock lock(mutex_);
    return changed_.wait_for(lock, time, [&] { return ended_; });
}

} // namespace guardbar::video
