#include "reader/stream/adviser.hpp"
#include "reader/stream/frame_reader.hpp"
#include "reader/stream/tracker.hpp"

#include <guardbar/frame_scanner.hpp>

#include <algorithm>
#include <array>
#include <cmath>

namespace guardbar {

struct FrameScanner::State {
    explicit State(const FrameScannerOptions& given)
        : options(given), reader(given.scan), tracker(given.cooldown, given.scan.one_per_pack) {}

    FrameScannerOptions options;
    stream::FrameReader reader;
    stream::Tracker tracker;
    stream::Adviser adviser;
    std::int64_t frames = 0;
    double last_time = 0;
};

FrameScanner::FrameScanner(const FrameScannerOptions& options) : state_(std::make_unique<State>(options)) {
    if (std::isnan(options.cooldown) || options.cooldown < 0)
        throw Error("the cooldown must be 0 seconds or more");
}

FrameScanner::FrameScanner(FrameScanner&&) noexcept = default;
FrameScanner& FrameScanner::operator=(FrameScanner&&) noexcept = default;
FrameScanner::~FrameScanner() = default;

std::vector<FrameEvent> FrameScanner::feed(const ImageView& frame, double time) {
    if (!std::isfinite(time))
        throw Error("a frame's time must be a finite number of seconds");
    State& state = *state_;
    const stream::Step step{.seconds = state.frames == 0 ? 0 : std::max(time - state.last_time, 0.0),
                            .picture = {static_cast<float>(frame.width), static_cast<float>(frame.height)}};
    std::vector<FrameEvent> events;
    for (Barcode& barcode :
         state.tracker.update(state.reader.read(frame, step.seconds, state.tracker.is_following()), step))
        events.push_back({std::move(barcode), state.frames, time});
    state.adviser.update(state.tracker.in_view(), step);
    state.last_time = time;
    ++state.frames;
    return events;
}

ScanResult FrameScanner::in_view() const {
    return state_->tracker.in_view();
}

Hint FrameScanner::hint() const {
    return state_->adviser.hint();
}

void FrameScanner::reset() {
    state_ = std::make_unique<State>(state_->options);
}

std::string_view to_string(Hint hint) {
    constexpr std::array<std::string_view, stream::hint_count> names = {
        "none",        "move-closer", "move-back", "hold-still", "show-whole-code", "bad-check-digit",
        "other-format"};
    return names.at(static_cast<std::size_t>(hint));
}

} // namespace guardbar
