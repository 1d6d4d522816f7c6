#include "cli/list_options.hpp"
#include "cli/number_input.hpp"
#include "cli/opencv/commands.hpp"
#include "cli/opencv/render_output.hpp"
#include "input/lists/label_list.hpp"

#include <algorithm>
#include <filesystem>

namespace guardbar::cli {
namespace {

constexpr Help render_help = {
    "guardbar render [OPTION...] DATA... [-o FILE]\n       guardbar render [OPTION...] --batch LIST -o "
    "FOLDER|FILE.pdf",
    "Draws labels to print. Without -o it shows them in the terminal. A missing check digit is added, and a\n"
    "wrong one is refused. Digits make UPC, EAN or ITF-14 by their length, (01)... makes GS1-128, and other\n"
    "text makes Code 128.",
    "  guardbar render 03600029145\n"
    "  guardbar render 9780735200449+51299 -o book.pdf\n"
    "  guardbar render 036000291452 --magnification 150 --dpi 600 --color navy -o label.png\n"
    "  guardbar render '(01)09501101530003(17)271231' --format databar-expanded -o coupon.svg\n"
    "  guardbar render https://example.com/ --format qr-code -o site.svg\n"
    "  guardbar render 9506000134352 --digital-link -o pack.png\n"
    "  guardbar render --batch products.csv --type svg -o labels/\n"
    "  guardbar render --batch products.csv --sheet a4 --copies 4 -o sheets.pdf"};

po::typed_value<std::string>* text_value(const char* name) {
    return po::value<std::string>()->value_name(name);
}

po::options_description label_option_group() {
    po::options_description group("Size and look");
    auto add = group.add_options();
    add("magnification", text_value("PERCENT"), "of the nominal 0.33 mm module (default 100)");
    add("module-width", text_value("MM"), "the width of the narrowest bar");
    add("height", text_value("MM"), "of the bars (default: the standard's)");
    add("dpi", text_value("N"), "the resolution of a PNG (default 300)");
    add("bar-reduction", text_value("MM"), "narrow every bar, to allow for ink spread");
    add("color", text_value("COLOUR"), "of the bars: RRGGBB or a name");
    add("background", text_value("COLOUR"), "likewise");
    add("transparent", "no background");
    add("rotate", po::value<int>()->default_value(0, "")->value_name("DEGREES"), "clockwise: 90, 180 or 270");
    add("no-text", "bars alone");
    add("rows", po::value<int>()->value_name("N"), "stack DataBar Expanded in at most N rows");
    add("bearer-bars", "a bar above and below ITF");
    add("code39-full-ascii", "write any ASCII character in Code 39");
    add("code39-check-character", "add Code 39's check character");
    return group;
}

po::options_description matrix_option_group() {
    po::options_description group("Two-dimensional formats");
    auto add = group.add_options();
    add("digital-link", "draw an item number or GS1 data as a URL, by default in a QR Code");
    add("resolver", text_value("URL"), "where that URL starts (default https://id.gs1.org)");
    add("error-correction", text_value("LEVEL"), "QR Code: L, M, Q or H; PDF417: 0 to 8; Aztec: 1 to 4");
    add("rectangular", "let Data Matrix be wider than it is high");
    add("columns", po::value<int>()->value_name("N"), "of PDF417's data, 1 to 30");
    return group;
}

po::options_description batch_option_group() {
    po::options_description group("Batches and sheets");
    auto add = group.add_options();
    add("batch", text_value("LIST"), "a list or CSV file, or - for standard input");
    add_list_options(group);
    add("name-column", text_value("NAME|N"), "the column that names the files");
    add("sheet", text_value("PAPER"), "fill pages of A4, Letter or WIDTHxHEIGHT in mm");
    add("grid", text_value("COLSxROWS"), "places on a sheet (default: as many as fit)");
    add("margin", text_value("MM[xMM]"), "at the sides, and at top and bottom (default 10)");
    add("gap", text_value("MM[xMM]"), "between columns, and between rows (default 3)");
    add("skip", po::value<int>()->value_name("N"), "leave the first N places empty");
    add("copies", po::value<int>()->default_value(1, "")->value_name("N"), "of each label, in a PDF");
    return group;
}

// Any text can be a label, so this is no error.
void warn_if_list_file(const std::string& data) {
    std::error_code ignored;
    if (std::filesystem::path(data).has_extension() && std::filesystem::is_regular_file(data, ignored))
        tell(data, "warning: the name itself is drawn; --batch draws the list in the file");
}

// Returns whether every row is fit to draw.
bool add_listed_jobs(const po::variables_map& options, std::optional<Format> format,
                     std::vector<LabelJob>& jobs) {
    const std::string path = text_option(options, "batch");
    const std::string name = path == "-" ? "standard input" : path;
    std::error_code ignored;
    if (std::filesystem::equivalent(path, text_option(options, "output"), ignored))
        throw Error(path + ": the output would overwrite the list");
    ListRequest request = list_request_from(options, format);
    request.options.name_column = text_option(options, "name-column");
    const std::vector<lists::Row> rows = lists::read_table(path, request.delimiter);
    lists::EntryList list;
    try {
        list = lists::select_labels(rows, request.options);
    } catch (const Error& error) {
        throw Error(name + ": " + error.what());
    }
    for (const std::string& note : list.notes)
        tell(name, note);
    bool all_fit = true;
    for (const lists::ListEntry& entry : list.entries) {
        const std::string subject =
            name + ':' + std::to_string(entry.line) + (entry.data.empty() ? "" : ": ") + entry.data;
        if (!entry.warning.empty())
            tell(subject, "warning: " + entry.warning);
        if (entry.problem.empty())
            jobs.push_back({entry.data, entry.name, subject});
        else
            tell(subject, entry.problem);
        all_fit = all_fit && entry.problem.empty();
    }
    return all_fit;
}

} // namespace

ExitStatus run_render(const Arguments& arguments) {
    po::options_description options("Options");
    auto add = options.add_options();
    add("output,o", text_value("PATH"), "a .png, .svg or .pdf file, a folder, or -");
    add("type", text_value("TYPE"), "png (default), svg or pdf, for a folder or -");
    add("format", text_value("NAME"), label_format_help().c_str());
    options.add(label_option_group()).add(matrix_option_group()).add(batch_option_group());
    const std::optional<CommandLine> line = parse_command_line(arguments, render_help, options);
    if (!line)
        return ExitStatus::found;
    const RenderRequest request = read_render_request(line->options);
    const bool has_list = line->options.count("batch") != 0;
    if (line->operands.empty() != has_list)
        throw Error("render takes either data or --batch LIST; see 'guardbar render --help'");

    std::vector<LabelJob> jobs;
    // The data of a Digital Link is an item number, whatever it is drawn in.
    const std::optional<Format> format =
        request.label.digital_link.empty() ? request.label.format : std::nullopt;
    const bool of_numbers = !format || retail.contains(*format) || request.label.itf_14;
    for (const std::string& data : of_numbers ? join_digit_groups(line->operands, format) : line->operands)
        jobs.push_back({data, "", data.empty() ? "''" : data});
    std::ranges::for_each(line->operands, warn_if_list_file);
    const bool all_fit = !has_list || add_listed_jobs(line->options, format, jobs);
    const ExitStatus status =
        write_labels(jobs, has_list || jobs.size() > 1, request, text_option(line->options, "output"));
    return all_fit ? status : ExitStatus::error;
}

} // namespace guardbar::cli
