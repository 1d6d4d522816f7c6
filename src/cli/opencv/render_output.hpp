#pragma once

#include "cli/opencv/render_options.hpp"

namespace guardbar::cli {

struct LabelJob {
    std::string data;
    std::string name;    ///< For its file in a folder; the data if empty.
    std::string subject; ///< How messages name it.
};

/// Draws to the terminal if `output` is empty, and otherwise to a file, a folder or "-". A label that cannot
/// be drawn is reported and the rest go on. `is_batch` is true for a list, even of one label.
ExitStatus write_labels(const std::vector<LabelJob>& jobs, bool is_batch, const RenderRequest& request,
                        const std::string& output);

} // namespace guardbar::cli
