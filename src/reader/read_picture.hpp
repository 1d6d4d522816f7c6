#pragma once

#include "reader/image/workers.hpp"
#include "reader/judge/rules.hpp"

#include <functional>

namespace guardbar {

/// Calls its argument with each further plane of a picture that may show bars which its grey levels do not,
/// such as a colour difference. They are as large as the picture.
using OtherPlanes = std::function<void(const std::function<void(const ImageView& plane)>&)>;

/// What guardbar's own parts and tools may add to a scan.
struct ScanExtras {
    OtherPlanes other_planes; ///< Asked for only if the effort and the first result call for it.
    Trace* trace = nullptr;   ///< Is added to.
    judge::Rules rules;
    Workers workers;
};

ScanResult read_picture(const ImageView& image, const ScanOptions& options, const ScanExtras& extras);

} // namespace guardbar
