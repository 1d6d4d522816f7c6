#include "reader/stream/frame_reader.hpp"

#include "reader/judge/report.hpp"

namespace guardbar::stream {
namespace {

// Each costs about half a millisecond a frame.
constexpr std::size_t max_stacks = 4;
// Motion blur or a finger may hide the bars for so long.
constexpr int max_frames_unseen = 3;
// A stack that has given no read by then makes room for other stripes, for so many frames.
constexpr int max_unread_frames = 17;
constexpr int barren_frames = 30;
// Candidates with worse log odds are hardly ever barcodes, even in heavy noise.
constexpr float min_stacked_odds = -4;

// Other formats are looked for in one frame of so many, until one is seen.
constexpr int frames_per_notice = 8;
// Longer stripes have so many pixels that one frame averages their noise away, and shows any promise.
constexpr float max_unpromising_stack_px = 300;
// Any bars may be read in one lucky frame. Up to 1280x720, trying each frame for that keeps up with a camera.
constexpr float max_always_tried_px = 1'000'000;

} // namespace

ScanResult FrameReader::read(const ImageView& frame, double seconds, bool follows_item) {
    if (frame.width == 0 || frame.height == 0)
        return {};
    // A stack's place in the old pixels may now be that of another label.
    if (size_.stretch_to({static_cast<float>(frame.width), static_cast<float>(frame.height)}))
        stacks_.clear();
    const Pyramid pyramid(frame);
    follow_stacks(pyramid);
    frames_to_notice_ = std::max(frames_to_notice_ - 1, 0);
    const Look look = options_.effort == Effort::max ? Look::whole : attention_.look_for(pyramid, seconds);
    const bool is_promising = (look != Look::glance || glance_reads(pyramid)) && scan(pyramid, look);
    std::vector<judge::Finding> findings = findings_;
    read_stacks(findings);
    const bool is_worth_luck =
        !findings.empty() &&
        static_cast<float>(frame.width) * static_cast<float>(frame.height) <= max_always_tried_px;
    attention_.note(findings, is_promising || is_worth_luck || follows_item);
    return judge::report(std::move(findings), options_, nullptr);
}

ScanOptions FrameReader::linear_options() const {
    ScanOptions options = options_;
    options.formats = options.formats & linear_formats;
    return options;
}

bool FrameReader::glance_reads(const Pyramid& frame) const {
    ScanOptions options = linear_options();
    options.effort = Effort::fast;
    schedule::PictureScan picture(frame, options);
    picture.read();
    return picture.workspace().judge.findings().has_value();
}

/// Returns whether any unread bars came near to a read.
bool FrameReader::scan(const Pyramid& frame, Look look) {
    const ScanOptions options = look == Look::whole ? options_ : linear_options();
    schedule::PictureScan picture(frame, options);
    picture.read();
    const bool is_promising = options.effort == Effort::max || picture.workspace().progress.came_near();
    if (options.effort != Effort::fast) {
        if (look == Look::whole && frames_to_notice_ == 0) {
            picture.notice_other_formats();
            frames_to_notice_ = frames_per_notice;
        }
        start_stacks(picture, is_promising || attention_.is_on_bars());
    }
    findings_ = std::move(picture).finish();
    if (std::ranges::any_of(findings_,
                            [](const judge::Finding& finding) { return finding.other_format.has_value(); }))
        frames_to_notice_ = 0;
    return is_promising;
}

void FrameReader::follow_stacks(const Pyramid& frame) {
    for (Barren& barren : barren_)
        --barren.frames;
    std::erase_if(barren_, [](const Barren& barren) { return barren.frames == 0; });
    const auto is_barren = [](const FrameStack& stack) {
        return stack.frames() >= max_unread_frames && !stack.is_due() && stack.known_outlines().empty();
    };
    for (FrameStack& stack : stacks_)
        if (is_barren(stack))
            barren_.push_back({stack.middle(), barren_frames});
    std::erase_if(stacks_, is_barren);
    for (FrameStack& stack : stacks_)
        stack.follow(frame);
    // One that is lost so soon was never on anything.
    std::erase_if(stacks_, [](const FrameStack& stack) {
        return stack.frames_unseen() > std::min(max_frames_unseen, stack.frames() - 1);
    });
}

void FrameReader::start_stacks(schedule::PictureScan& picture, bool is_promising) {
    const schedule::Workspace& work = picture.workspace();
    for (const locate::Candidate* candidate : picture.unread_candidates()) {
        if (stacks_.size() >= max_stacks ||
            candidate->score + work.eagerness(schedule::Way::fit) < min_stacked_odds)
            break;
        if (!is_promising && 2 * length(candidate->along) > max_unpromising_stack_px)
            continue;
        if (std::ranges::none_of(stacks_,
                                 [&](const FrameStack& stack) {
                                     return stack.frames_unseen() == 0 && stack.covers(*candidate);
                                 }) &&
            std::ranges::none_of(barren_, [&](const Barren& barren) {
                return length(barren.middle - candidate->centre) < length(candidate->along) / 2;
            }))
            stacks_.emplace_back(work.pyramid, *candidate);
    }
}

// One a frame, so that no frame is much slower than the rest.
void FrameReader::read_stacks(std::vector<judge::Finding>& findings) {
    if (const auto due = std::ranges::find_if(stacks_, &FrameStack::is_due); due != stacks_.end()) {
        judge::add_second_look(due->read(linear_options()), findings);
        std::rotate(due, due + 1, stacks_.end());
    }
    // Between its readings, a stack still shows where its barcodes are.
    for (const FrameStack& stack : stacks_)
        for (const Corners& outline : stack.known_outlines())
            if (stack.frames_unseen() == 0 &&
                std::ranges::none_of(findings, [&](const judge::Finding& other) {
                    return other.value && overlaps(other.outline, outline);
                })) {
                std::erase_if(findings,
                              [&](const judge::Finding& other) { return overlaps(other.outline, outline); });
                findings.push_back({.outline = outline});
            }
}

} // namespace guardbar::stream
