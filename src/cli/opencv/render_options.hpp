#pragma once

#include "cli/command.hpp"

#include <guardbar/render.hpp>

namespace guardbar::cli {

/// What the options of render ask for.
struct RenderRequest {
    LabelOptions label;
    bool needs_gs1 = false;        ///< --format GS1-128, as against Code 128.
    std::optional<LabelType> type; ///< From --type.
    std::optional<Sheet> sheet;
    int copies = 1;
};

/// Throws Error for values that are malformed or contradict each other.
RenderRequest read_render_request(const po::variables_map& options);

/// The names that --format takes.
std::string label_format_help();

/// "png", "svg" or "pdf", in any case and with or without a dot.
std::optional<LabelType> label_type_named(std::string_view name);

std::string_view extension_of(LabelType type);

/// The value of an option that takes text, or "".
std::string text_option(const po::variables_map& options, const char* name);

} // namespace guardbar::cli
