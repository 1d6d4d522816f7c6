#include "reader/stream/frame_reader.hpp"

#include "reader/stream/placement.hpp"

namespace guardbar::stream {
namespace {

// The work that each frame adds to either of the savings, about 1 ms; see fit::Fitter::work().
constexpr float work_per_frame = 60;
// Savings stop at this many frames' worth, so no frame is much slower than the rest.
constexpr float saved_frames = 6;
constexpr float max_effort_factor = 8;
constexpr std::size_t max_stacked_regions = 3;
constexpr std::size_t max_stacks = 6;
// Motion blur or a finger may hide the bars for so long.
constexpr int max_frames_unseen = 8;
// Regions with worse log odds are hardly ever barcodes.
constexpr float min_stacked_promise = -2.5F;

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
    PictureScan picture(frame, options_, nullptr);
    picture.read_by_widths();
    if (options_.effort != Effort::fast) {
        for (float* savings : {&frame_savings_, &stack_savings_})
            *savings = std::min(*savings + income_of(options_), saved_frames * income_of(options_));
        frame_savings_ = picture.read_by_fit(frame_savings_);
        stack_regions(picture);
        read_stacks(picture);
    }
    return std::move(picture).finish();
}

void FrameReader::stack_regions(const PictureScan& picture) {
    for (Followed& followed : followed_)
        ++followed.frames_unseen;
    std::vector<const locate::Region*> taken;
    for (const locate::Region* region : picture.unread_regions()) {
        if (taken.size() == max_stacked_regions || region->promise < min_stacked_promise)
            break;
        if (std::ranges::any_of(taken, [&](const locate::Region* other) {
                return could_be_symbol(region->corners(), other->corners());
            }))
            continue;
        taken.push_back(region);
        std::ranges::stable_sort(followed_, {},
                                 [&](const Followed& one) { return length(one.place - region->centre); });
        // Like labels share most of their bars, so a stack is not carried further than a hand moves.
        const auto match = std::ranges::find_if(followed_, [&](Followed& one) {
            return one.frames_unseen > 0 &&
                   length(one.place - region->centre) <
                       static_cast<float>(one.frames_unseen) * length(region->along) &&
                   one.stack.add(picture.pyramid(), *region);
        });
        if (match != followed_.end())
            std::tie(match->place, match->frames_unseen) = std::tuple(region->centre, 0);
        else
            followed_.push_back({ProfileStack(picture.pyramid(), *region), region->centre});
    }
    std::ranges::stable_sort(followed_, {}, &Followed::frames_unseen);
    while (followed_.size() > max_stacks ||
           (!followed_.empty() && followed_.back().frames_unseen > max_frames_unseen))
        followed_.pop_back();
}

// Those that have been fitted least often come first, so that clutter cannot take all the savings.
void FrameReader::read_stacks(PictureScan& picture) {
    std::ranges::stable_sort(followed_, {}, [](const Followed& one) { return one.stack.fits(); });
    for (Followed& followed : followed_) {
        if (followed.frames_unseen > 0 || !followed.stack.is_due() || stack_savings_ <= 0)
            continue;
        const float before = picture.fitter().work();
        if (std::optional<Finding> symbol = followed.stack.read(picture.pyramid(), options_, picture.fitter(),
                                                                saved_frames * income_of(options_)))
            picture.add(std::move(*symbol));
        stack_savings_ -= picture.fitter().work() - before;
    }
}

} // namespace guardbar::stream
