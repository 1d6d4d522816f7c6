#include "cli/commands.hpp"
#include "cli/scan_batch.hpp"
#include "cli/scan_options.hpp"
#include "platform/ordered_jobs.hpp"

#include <unistd.h>

#include <algorithm>

namespace guardbar::cli {
namespace {

constexpr Help scan_help = {
    .usage = "guardbar scan [OPTION...] PATH...",
    .description = "Reads the barcodes in JPEG, PNG, TIFF, WebP, GIF, BMP, PNM, HEIC, AVIF and PDF files.\n"
                   "A folder is searched at every depth, and - is a file on standard input.\n"
                   "Exit status: 0 if a barcode was read, 1 if none was, 2 if any input failed.",
    .examples = "  guardbar scan photo.jpg\n"
                "  guardbar scan --csv photos/ > barcodes.csv\n"
                "  guardbar scan --json --formats retail --effort max blurred.jpg\n"
                "  guardbar scan --annotate out --explain out photo.jpg\n"
                "  find . -name '*.pdf' | guardbar scan --files-from -"};

void add_batch_options(po::options_description& options) {
    constexpr FileLimits defaults;
    auto add = options.add_options();
    add("raw", "print the text alone");
    add("json", "print one line of JSON for each image or page");
    add("csv", "print a table, with one row for each barcode");
    add("quiet,q", "print no progress, summary or warnings; errors still show");
    add("oneshot,1", "stop after the first barcode");
    add("annotate", po::value<std::string>()->value_name("DIR"), "write each image with its reads outlined");
    add("explain", po::value<std::string>()->value_name("DIR"), "write a picture of how each image was read");
    add("files-from", po::value<std::string>()->value_name("FILE"),
        "also scan the paths in this list, one a line; - is standard input");
    add("jobs,j", po::value<int>()->value_name("N"),
        "threads, for files, pages or a lone picture (default: all cores)");
    add("max-megapixels", po::value<double>()->value_name("N")->default_value(defaults.max_pixels / 1e6),
        "refuse a larger picture or page");
    add("max-pages", po::value<int>()->value_name("N")->default_value(defaults.max_pages),
        "refuse a document with more pages");
}

// Boost takes quadratic time over operands, and a shell's * gives them by the ten thousand. Those before
// the first option and after the last one's value go around it.
std::optional<CommandLine> parse_with_many_paths(const Arguments& words, po::options_description& options) {
    const auto is_option = [](const std::string& word) { return word.starts_with('-'); };
    const auto first = std::find_if(words.begin(), words.end(), is_option);
    auto last = std::find_if(words.rbegin(), std::make_reverse_iterator(first), is_option).base();
    last += last != words.end() ? 1 : 0;
    std::optional<CommandLine> line = parse_command_line({first, last}, scan_help, options);
    if (line) {
        line->operands.insert(line->operands.begin(), words.begin(), first);
        line->operands.insert(line->operands.end(), last, words.end());
    }
    return line;
}

ScanStyle scan_style_from(const po::variables_map& values) {
    if (values.count("raw") + values.count("json") + values.count("csv") > 1)
        throw Error("choose one of --raw, --json and --csv");
    return values.count("raw") != 0    ? ScanStyle::raw
           : values.count("json") != 0 ? ScanStyle::json
           : values.count("csv") != 0  ? ScanStyle::csv
                                       : ScanStyle::plain;
}

template <typename Number>
Number positive_scan_option(const po::variables_map& values, const std::string& name) {
    const auto value = values[name].as<Number>();
    if (!(value > 0))
        throw Error("--" + name + " must be more than 0");
    return value;
}

void check_scan_inputs(const ScanRequest& request) {
    if (request.paths.empty() && !request.list)
        throw Error("nothing to scan; name a file or a folder, or see 'guardbar scan --help'");
    const auto pictures_on_input = std::ranges::count(request.paths, "-");
    if (pictures_on_input + (request.list == "-" ? 1 : 0) > 1)
        throw Error("standard input can be read only once");
    if (pictures_on_input > 0 && isatty(STDIN_FILENO) != 0)
        throw Error("- stands for an image on standard input, which is a terminal");
}

} // namespace

ExitStatus run_scan(const Arguments& arguments) {
    po::options_description options("Options", 100);
    add_scan_options(options);
    add_batch_options(options);
    std::optional<CommandLine> line = parse_with_many_paths(arguments, options);
    if (!line)
        return ExitStatus::found;
    const po::variables_map& values = line->options;

    ScanRequest request{.paths = std::move(line->operands),
                        .options = scan_options_from(values),
                        .style = scan_style_from(values),
                        .quiet = values.count("quiet") != 0,
                        .oneshot = values.count("oneshot") != 0};
    if (values.count("files-from") != 0)
        request.list = values["files-from"].as<std::string>();
    if (values.count("annotate") != 0)
        request.annotate_folder = values["annotate"].as<std::string>();
    if (values.count("explain") != 0)
        request.explain_folder = values["explain"].as<std::string>();
    request.jobs = values.count("jobs") != 0 ? positive_scan_option<int>(values, "jobs") : available_cores();
    request.limits.max_pixels =
        std::llround(std::min(positive_scan_option<double>(values, "max-megapixels"), 1e6) * 1e6);
    request.limits.max_pages = positive_scan_option<int>(values, "max-pages");
    check_scan_inputs(request);

    return scan_batch(request);
}

} // namespace guardbar::cli
