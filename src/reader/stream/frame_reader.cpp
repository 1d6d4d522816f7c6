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
// A scene that stays the same is scanned after so many frames or seconds, as its focus or light may drift.
constexpr int frames_per_scan = 8;
constexpr double seconds_per_scan = 0.25;
// A code that is barely readable shows its promise only in one frame of several.
constexpr int frames_after_promise = 10;
// The log odds, by calibration::Progress, at which unread bars may well be read in another frame.
static float promising_odds = atof(getenv("P") ? getenv("P") : "-2.5");  // DBG
static unsigned max_idle_stacks = atoi(getenv("K") ? getenv("K") : "1"); // DBG

bool is_promising(const judge::Finding& finding) {
    return finding.value || finding.is_matrix || finding.other_format;
}

} // namespace

ScanResult FrameReader::read(const ImageView& frame, double seconds) {
    if (frame.width == 0 || frame.height == 0)
        return {};
    // A stack's place in the old pixels may now be that of another label.
    if (size_.stretch_to({static_cast<float>(frame.width), static_cast<float>(frame.height)}))
        stacks_.clear();
    const Pyramid pyramid(frame);
    follow_stacks(pyramid);
    --frames_to_notice_;
    attentive_frames_ = std::max(attentive_frames_ - 1, 0);
    if (is_worth_a_scan(pyramid, seconds))
        scan(pyramid);
    std::vector<judge::Finding> findings = findings_;
    read_stacks(findings);
    if (std::ranges::any_of(findings, is_promising))
        attentive_frames_ = frames_after_promise;
    return judge::report(std::move(findings), options_, nullptr);
}

bool FrameReader::is_worth_a_scan(const Pyramid& frame, double seconds) {
    seconds_unscanned_ += seconds;
    if (scene_.shows_news(frame) || options_.effort == Effort::max || attentive_frames_ > 0 ||
        ++frames_unscanned_ >= frames_per_scan || seconds_unscanned_ >= seconds_per_scan)
        return true;
    // Bars that come into focus do not change a thumbnail.
    const ScanOptions glancing = [&] {
        ScanOptions options = options_;
        options.formats = options.formats & linear_formats;
        options.effort = Effort::fast;
        return options;
    }();
    schedule::PictureScan glance(frame, glancing);
    glance.read();
    return glance.workspace().judge.findings().has_value();
}

void FrameReader::scan(const Pyramid& frame) {
    frames_unscanned_ = 0;
    seconds_unscanned_ = 0;
    schedule::PictureScan picture(frame, options_);
    picture.read();
    if (picture.workspace().progress.best_odds() > promising_odds)
        attentive_frames_ = frames_after_promise;
    if (options_.effort != Effort::fast) {
        if (frames_to_notice_ <= 0) {
            picture.notice_other_formats();
            frames_to_notice_ = frames_per_notice;
        }
        start_stacks(picture);
    }
    findings_ = std::move(picture).finish();
    if (std::ranges::any_of(findings_,
                            [](const judge::Finding& finding) { return finding.other_format.has_value(); }))
        frames_to_notice_ = 0;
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

void FrameReader::start_stacks(schedule::PictureScan& picture) {
    const schedule::Workspace& work = picture.workspace();
    for (const locate::Candidate* candidate : picture.unread_candidates()) {
        if (stacks_.size() >= (attentive_frames_ > 0 ? max_stacks : max_idle_stacks) ||
            candidate->score + work.eagerness(schedule::Way::fit) < min_stacked_odds)
            break;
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
        judge::add_second_look(due->read(options_), findings);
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
