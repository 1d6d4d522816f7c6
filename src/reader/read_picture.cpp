#include "reader/read_picture.hpp"

#include "reader/judge/report.hpp"
#include "reader/schedule/picture_scan.hpp"

namespace guardbar {
namespace {

std::vector<judge::Finding> read_plane(const ImageView& image, const ScanOptions& options,
                                       const ScanExtras& extras, bool is_first) {
    const Pyramid pyramid(image, extras.workers);
    schedule::PictureScan picture(pyramid, options, extras.rules, extras.trace);
    picture.read();
    if (is_first && options.effort != Effort::fast)
        picture.notice_other_formats();
    return std::move(picture).finish();
}

} // namespace

ScanResult read_picture(const ImageView& image, const ScanOptions& options, const ScanExtras& extras) {
    if (image.width == 0 || image.height == 0)
        return {};
    std::vector<judge::Finding> findings = read_plane(image, options, extras, true);
    const bool wants_more =
        options.effort == Effort::max ||
        (options.effort == Effort::normal && std::ranges::none_of(findings, &judge::Finding::is_read));
    if (wants_more && extras.other_planes)
        extras.other_planes([&](const ImageView& plane) {
            // Of that plane's trace, only the lines that its barcodes carry are kept.
            Trace unused;
            judge::add_second_look(read_plane(plane, options,
                                              {.trace = extras.trace != nullptr ? &unused : nullptr,
                                               .rules = extras.rules,
                                               .workers = extras.workers},
                                              false),
                                   findings);
        });
    return judge::report(std::move(findings), options, extras.trace);
}

ScanResult scan(const ImageView& image, const ScanOptions& options) {
    return read_picture(image, options, {});
}

} // namespace guardbar
