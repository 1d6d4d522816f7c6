#include "reader/stream/frame_reader.hpp"

#include "reader/judge/report.hpp"
#include "reader/stream/placement.hpp"

namespace guardbar::stream {
namespace {

// The work that each frame adds to either of the savings, about 1 ms; see fit::Fitter::work().
constexpr float work_per_frame = 60;
// Savings stop at this many frames' worth, so no frame is much slower than the rest.
constexpr float saved_frames = 6;
constexpr float max_effort_factor = 8;
constexpr std::size_t max_stacked_candidates = 3;
constexpr std::size_t max_stacks = 6;
// Motion blur or a finger may hide the bars for so long.
constexpr int max_frames_unseen = 8;
// Candidates with worse log odds are hardly ever barcodes.
constexpr float min_stacked_score = -2.5F;

float income_of(const ScanOptions& options) {
    return work_per_frame * (options.effort == Effort::max ? max_effort_factor : 1);
}

} // namespace

FrameReader::FrameReader(const ScanOptions& options)
    : options_(options), frame_savings_(saved_frames * income_of(options)), stack_savings_(frame_savings_) {}

ScanResult FrameReader::read(const ImageView& frame) {
    if (frame.width == 0 || frame.height == 0)
        return {};
    // A stack's place in the old pixels may now be that of another label.
    if (size_.stretch_to({static_cast<float>(frame.width), static_cast<float>(frame.height)}))
        followed_.clear();
    schedule::PictureScan picture(frame, options_);
    for (float* savings : {&frame_savings_, &stack_savings_})
        *savings = std::min(*savings + income_of(options_), saved_frames * income_of(options_));
    frame_savings_ = picture.read(frame_savings_);
    if (options_.effort != Effort::fast) {
        stack_candidates(picture);
        read_stacks(picture);
    }
    return judge::report(std::move(picture).finish(), options_, nullptr);
}

void FrameReader::stack_candidates(schedule::PictureScan& picture) {
    for (Followed& followed : followed_)
        ++followed.frames_unseen;
    std::vector<const locate::Candidate*> taken;
    for (const locate::Candidate* candidate : picture.unread_candidates()) {
        if (taken.size() == max_stacked_candidates || candidate->score < min_stacked_score)
            break;
        if (std::ranges::any_of(taken, [&](const locate::Candidate* other) {
                return could_be_symbol(candidate->corners(), other->corners());
            }))
            continue;
        taken.push_back(candidate);
        std::ranges::stable_sort(followed_, {},
                                 [&](const Followed& one) { return length(one.place - candidate->centre); });
        // Like labels share most of their bars, so a stack is not carried further than a hand moves.
        const auto match = std::ranges::find_if(followed_, [&](Followed& one) {
            return one.frames_unseen > 0 &&
                   length(one.place - candidate->centre) <
                       static_cast<float>(one.frames_unseen) * length(candidate->along) &&
                   one.stack.add(picture.workspace().pyramid, *candidate);
        });
        if (match != followed_.end())
            std::tie(match->place, match->frames_unseen) = std::tuple(candidate->centre, 0);
        else
            followed_.push_back({ProfileStack(picture.workspace().pyramid, *candidate), candidate->centre});
    }
    std::ranges::stable_sort(followed_, {}, &Followed::frames_unseen);
    while (followed_.size() > max_stacks ||
           (!followed_.empty() && followed_.back().frames_unseen > max_frames_unseen))
        followed_.pop_back();
}

// Those that have been fitted least often come first, so that clutter cannot take all the savings.
void FrameReader::read_stacks(schedule::PictureScan& picture) {
    std::ranges::stable_sort(followed_, {}, [](const Followed& one) { return one.stack.fits(); });
    for (Followed& followed : followed_) {
        if (followed.frames_unseen > 0 || !followed.stack.is_due() || stack_savings_ <= 0)
            continue;
        schedule::Workspace& work = picture.workspace();
        const float before = work.fitter.work();
        followed.stack.read(work, saved_frames * income_of(options_));
        stack_savings_ -= work.fitter.work() - before;
    }
}

} // namespace guardbar::stream
