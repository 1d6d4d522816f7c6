#include "reader/schedule/picture_scan.hpp"

namespace guardbar {
namespace {

// Enough to try every stage on one band and the first stages on a few more: about 12 ms. Each symbol that is
// read costs nothing, so a picture may hold any number.
constexpr float normal_fit_budget = 900;
constexpr float max_fit_budget = 8000;

ScanResult scan_picture(const ImageView& image, const ScanOptions& options, Trace* trace) {
    if (image.width == 0 || image.height == 0)
        return {};
    PictureScan picture(image, options, trace);
    picture.read_by_widths();
    if (options.effort != Effort::fast)
        picture.read_by_fit(options.effort == Effort::max ? max_fit_budget : normal_fit_budget);
    return std::move(picture).finish();
}

} // namespace

ScanResult scan(const ImageView& image, const ScanOptions& options) {
    return scan_picture(image, options, nullptr);
}

ScanResult scan_with_trace(const ImageView& image, const ScanOptions& options, Trace& trace) {
    trace = {};
    return scan_picture(image, options, &trace);
}

} // namespace guardbar
