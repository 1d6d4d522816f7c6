#pragma once

#include <guardbar/synth.hpp>

namespace guardbar::cli {

/// One picture or clip of a run.
struct SynthItem {
    std::string file;
    std::uint64_t seed = 0;
    std::uint64_t index = 0;
    std::vector<SynthPhoto> frames; ///< Their truth alone, without pixels.
};

/// The item's line of truth.jsonl.
std::string truth_line(const SynthItem& item, bool is_clip);

/// Gathers annotations in the COCO format for object detection.
class CocoAnnotations {
public:
    void add(const SynthItem& item);
    std::string document() const;

private:
    std::string images_;
    std::string annotations_;
    std::size_t annotation_count_ = 0;
};

} // namespace guardbar::cli
