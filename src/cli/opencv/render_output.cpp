#include "cli/opencv/render_output.hpp"

#include "cli/number_input.hpp"
#include "draw/labels/preview.hpp"
#include "draw/symbols/bracketed.hpp"
#include "numbers/digits.hpp"
#include "platform/output_file.hpp"
#include "text/file_names.hpp"
#include "text/terminal_text.hpp"

#include <unistd.h>

#include <cstdlib>
#include <iostream>
#include <set>

namespace guardbar::cli {
namespace {

using LabelMaker = std::function<Label(const LabelJob&)>;
using LabelTaker = std::function<void(const LabelJob&, const Label&)>;

// A failure to make a label concerns that label alone; a failure to take it, such as a full disk, ends the
// run.
ExitStatus for_each_label(const std::vector<LabelJob>& jobs, const RenderRequest& request,
                          const LabelMaker& make, const LabelTaker& take) {
    ExitStatus status = ExitStatus::found;
    std::set<std::string> warned;
    for (const LabelJob& job : jobs) {
        Label label;
        try {
            if (request.needs_gs1 && !render::is_bracketed(job.data))
                throw Error("this format takes GS1 data, such as (01)09501101530003(10)AB1");
            label = make(job);
        } catch (const Error& error) {
            tell(job.subject, error.what());
            status = ExitStatus::error;
            continue;
        }
        for (const std::string& warning : label.warnings)
            if (warned.insert(warning).second)
                tell(job.subject, "warning: " + warning);
        take(job, label);
    }
    return status;
}

LabelMaker designer(const RenderRequest& request) {
    return [&](const LabelJob& job) {
        return label::design_label(job.data, LabelType::pdf, request.label).label;
    };
}

LabelMaker painter(const RenderRequest& request, LabelType type) {
    return [&request, type](const LabelJob& job) { return render_label(job.data, type, request.label); };
}

std::string label_text(const Label& label) {
    return label.addon.empty() ? label.text : label.text + '+' + label.addon;
}

void deliver(const std::string& output, const std::string& bytes) {
    if (output == "-")
        std::cout << bytes;
    else
        write_file(output, bytes);
}

ExitStatus preview_labels(const std::vector<LabelJob>& jobs, const RenderRequest& request) {
    const bool colored = isatty(STDOUT_FILENO) != 0 && std::getenv("NO_COLOR") == nullptr;
    return for_each_label(jobs, request, designer(request), [&](const LabelJob& job, const Label& label) {
        const render::Symbol symbol = label::label_symbol(
            job.data, request.label, request.label.module_mm.value_or(nominal_module_mm), false);
        std::cout << label::terminal_preview(symbol, request.label, colored) << to_string(label.format) << ':'
                  << printable(label_text(label)) << '\n';
    });
}

ExitStatus write_label_folder(const std::vector<LabelJob>& jobs, const RenderRequest& request,
                              const std::filesystem::path& folder) {
    const LabelType type = request.type.value_or(LabelType::png);
    UniqueStems stems;
    return for_each_label(
        jobs, request, painter(request, type), [&](const LabelJob& job, const Label& label) {
            const std::string& by_data = numbers::looks_like_number(job.data) ? label_text(label) : job.data;
            const std::string stem = stems.claim(safe_stem(job.name.empty() ? by_data : job.name));
            const std::filesystem::path path = folder / (stem + std::string(extension_of(type)));
            make_folder(folder);
            // Through a link, data would choose a file outside the folder.
            if (std::filesystem::is_symlink(path))
                throw Error(path.string() + ": it is a link, and labels are not written through links");
            write_file(path, label.file);
            std::cout << printable(path.string()) << '\n';
        });
}

ExitStatus write_label_pages(const std::vector<LabelJob>& jobs, const RenderRequest& request,
                             const std::string& output) {
    std::vector<std::string> data;
    const ExitStatus status =
        for_each_label(jobs, request, designer(request), [&](const LabelJob& job, const Label&) {
            data.insert(data.end(), request.copies, job.data);
        });
    if (!data.empty())
        deliver(output, render_pages(data, request.label, request.sheet));
    return status;
}

} // namespace

ExitStatus write_labels(const std::vector<LabelJob>& jobs, bool is_batch, const RenderRequest& request,
                        const std::string& output) {
    const std::optional<LabelType> by_extension =
        label_type_named(std::filesystem::path(output).extension().string());
    if (by_extension && request.type && by_extension != request.type)
        throw Error(output + ": its extension contradicts --type");
    const bool needs_pages = request.sheet || request.copies > 1;
    const LabelType type =
        by_extension.value_or(request.type.value_or(needs_pages ? LabelType::pdf : LabelType::png));
    std::error_code ignored;
    const bool to_folder = output.ends_with('/') || std::filesystem::is_directory(output, ignored) ||
                           (is_batch && !needs_pages && !by_extension && output != "-");
    if (needs_pages && (output.empty() || to_folder || type != LabelType::pdf))
        throw Error("--sheet and --copies write one PDF; give -o FILE.pdf");
    if (output.empty())
        return preview_labels(jobs, request);
    if (to_folder)
        return write_label_folder(jobs, request, output);
    if (!by_extension && !request.type && output != "-")
        throw Error(output + ": the name must end in .png, .svg or .pdf, or --type must say which it is");
    if (type == LabelType::pdf)
        return write_label_pages(jobs, request, output);
    if (jobs.size() > 1)
        throw Error(output +
                    ": it can hold only one label; give -o a folder or a PDF, or quote data that has spaces");
    return for_each_label(jobs, request, painter(request, type),
                          [&](const LabelJob&, const Label& label) { deliver(output, label.file); });
}

} // namespace guardbar::cli
