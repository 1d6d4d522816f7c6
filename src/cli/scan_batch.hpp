#pragma once

#include "cli/scan_report.hpp"

namespace guardbar::cli {

/// What `scan` was asked to do.
struct ScanRequest {
    std::vector<std::string> paths;
    std::optional<std::string> list;
    ScanOptions options;
    FileLimits limits;
    ScanStyle style = ScanStyle::plain;
    bool quiet = false;
    bool oneshot = false;
    int jobs = 1;
    std::optional<std::string> annotate_folder;
    std::optional<std::string> explain_folder;
};

/// Scans files, and the pages of a document, side by side, and reports them in input order.
ExitStatus scan_batch(const ScanRequest& request);

} // namespace guardbar::cli
