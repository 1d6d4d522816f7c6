#include "cli/opencv/render_options.hpp"

#include "draw/labels/artwork.hpp"
#include "input/lists/table.hpp"
#include "reader/content/nearest_name.hpp"
#include "reader/format_list.hpp"
#include "text/words.hpp"

#include <array>
#include <charconv>
#include <cmath>

namespace guardbar::cli {
namespace {

constexpr std::array<std::string_view, 3> label_extensions = {".png", ".svg", ".pdf"};
constexpr int most_copies = 10000;

// The names of forms that a scan reports under a broader format.
struct FormatVariant {
    std::string_view name;
    Format format;
    int rows = 1;
    bool truncated = false;
};

constexpr auto format_variants = std::to_array<FormatVariant>({
    {"ISBN", Format::ean_13},
    {"GS1-128", Format::code_128},
    {"ITF-14", Format::itf},
    {"DataBar-Omni", Format::databar},
    {"DataBar-Omnidirectional", Format::databar},
    {"DataBar-Truncated", Format::databar, 1, true},
    {"DataBar-Stacked", Format::databar, 2, true},
    {"DataBar-Stacked-Omni", Format::databar, 2},
    {"DataBar-Stacked-Omnidirectional", Format::databar, 2},
    {"DataBar-Expanded-Stacked", Format::databar_expanded, 2},
    {"GS1-DataMatrix", Format::data_matrix},
    {"GS1-QR-Code", Format::qr_code},
    {"Compact-PDF417", Format::pdf417, 1, true},
});

std::vector<std::string> label_format_names() {
    std::vector<std::string> names;
    for (const Format format : list_of(Formats::all()))
        names.emplace_back(to_string(format));
    for (const FormatVariant& variant : format_variants)
        names.emplace_back(variant.name);
    return names;
}

void read_label_format(const std::string& name, RenderRequest& request) {
    const std::string plain_name = folded(name);
    request.needs_gs1 = plain_name == "gs1128" || plain_name == "gs1datamatrix" || plain_name == "gs1qrcode";
    request.label.itf_14 = plain_name == "itf14";
    for (const FormatVariant& variant : format_variants)
        if (plain_name == folded(variant.name)) {
            request.label.format = variant.format;
            request.label.rows = variant.rows;
            request.label.truncated = variant.truncated;
            return;
        }
    try {
        request.label.format = parse_format(name);
    } catch (const Error&) {
        throw Error("unknown format '" + name + "'" + did_you_mean(name, label_format_names()) +
                    "; see 'guardbar render --help'");
    }
}

double parse_measure(std::string_view text, std::string_view unit, const std::string& option) {
    const std::string_view digits = text.substr(0, text.size() - (text.ends_with(unit) ? unit.size() : 0));
    double value = 0;
    const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
    if (error != std::errc() || end != digits.data() + digits.size() || !std::isfinite(value))
        throw Error("--" + option + " takes a number, not '" + std::string(text) + "'");
    return value;
}

std::optional<double> measure_option(const po::variables_map& options, const char* name,
                                     std::string_view unit) {
    return options.count(name) != 0 ? std::optional(parse_measure(text_option(options, name), unit, name))
                                    : std::nullopt;
}

// "7x15", or one number for both. Without the option the values stay.
void read_pair(const po::variables_map& options, const char* name, double& across, double& down) {
    if (options.count(name) == 0)
        return;
    const std::string text = text_option(options, name);
    const std::size_t cross = text.find_first_of("xX");
    across = parse_measure(text.substr(0, cross), "mm", name);
    down = cross == std::string::npos ? across : parse_measure(text.substr(cross + 1), "mm", name);
}

void read_label_size(const po::variables_map& options, LabelOptions& label) {
    if (options.count("magnification") != 0 && options.count("module-width") != 0)
        throw Error("give --magnification or --module-width, not both");
    label.module_mm = measure_option(options, "module-width", "mm");
    if (const std::optional<double> size = measure_option(options, "magnification", "%")) {
        // GS1 writes it both ways, and 10% is too small to print.
        const bool is_factor = *size < 10 && !text_option(options, "magnification").ends_with('%');
        label.module_mm = nominal_module_mm * (is_factor ? *size : *size / 100);
    }

    label.height_mm = measure_option(options, "height", "mm");
    label.bar_reduction_mm = measure_option(options, "bar-reduction", "mm").value_or(0);
    label.dpi = measure_option(options, "dpi", "dpi").value_or(label.dpi);
}

void read_label_look(const po::variables_map& options, LabelOptions& label) {
    if (options.count("color") != 0)
        label.bars = parse_color(text_option(options, "color"));
    const std::string background = text_option(options, "background");
    if (options.count("transparent") != 0 || background == "transparent" || background == "none")
        label.background = std::nullopt;
    else if (options.count("background") != 0)
        label.background = parse_color(background);
    label.rotation = options["rotate"].as<int>();
    label.text = options.count("no-text") == 0;
    label.bearer_bars = options.count("bearer-bars") != 0;
    label.code39_full_ascii = options.count("code39-full-ascii") != 0;
    label.code39_check_character = options.count("code39-check-character") != 0;
    if (options.count("rows") != 0)
        label.rows = options["rows"].as<int>();
    if (options.count("columns") != 0)
        label.columns = options["columns"].as<int>();
    label.error_correction = text_option(options, "error-correction");
    label.rectangular = options.count("rectangular") != 0;
    if (options.count("resolver") != 0 &&
        (options.count("digital-link") == 0 || text_option(options, "resolver").empty()))
        throw Error("--resolver needs an address, and --digital-link");
    if (options.count("digital-link") != 0)
        label.digital_link =
            options.count("resolver") != 0 ? text_option(options, "resolver") : "https://id.gs1.org";
}

Sheet read_sheet(const po::variables_map& options) {
    Sheet sheet;
    const std::string paper = folded(text_option(options, "sheet"));
    if (paper == "letter")
        sheet = {.width = 8.5 * label::mm_per_inch, .height = 11 * label::mm_per_inch};
    else if (paper.find('x') != std::string::npos)
        read_pair(options, "sheet", sheet.width, sheet.height);
    else if (paper != "a4")
        throw Error("--sheet takes A4, Letter, or a size in mm such as 100x150");
    read_pair(options, "margin", sheet.margin_x, sheet.margin_y);
    read_pair(options, "gap", sheet.gap_x, sheet.gap_y);
    double columns = 0;
    double rows = 0;
    read_pair(options, "grid", columns, rows);
    const auto is_count = [](double value) {
        return value >= 0 && value <= 1000 && value == std::floor(value);
    };
    if (!is_count(columns) || !is_count(rows))
        throw Error("--grid takes whole numbers of columns and rows, such as 3x8");
    sheet.columns = static_cast<int>(columns);
    sheet.rows = static_cast<int>(rows);
    sheet.skip = options.count("skip") != 0 ? options["skip"].as<int>() : 0;
    return sheet;
}

} // namespace

RenderRequest read_render_request(const po::variables_map& options) {
    RenderRequest request;
    if (options.count("format") != 0)
        read_label_format(text_option(options, "format"), request);
    read_label_size(options, request.label);
    read_label_look(options, request.label);
    label::check_options(request.label);

    request.type = label_type_named(text_option(options, "type"));
    if (options.count("type") != 0 && !request.type)
        throw Error("--type takes png, svg or pdf");
    if (options.count("sheet") != 0)
        request.sheet = read_sheet(options);
    for (const char* name : {"grid", "margin", "gap", "skip"})
        if (options.count(name) != 0 && !request.sheet)
            throw Error("--" + std::string(name) + " needs --sheet");
    request.copies = options["copies"].as<int>();
    if (request.copies < 1 || request.copies > most_copies)
        throw Error("--copies takes 1 to " + std::to_string(most_copies));
    return request;
}

std::string label_format_help() {
    std::string help;
    for (std::string& name : label_format_names()) {
        std::ranges::replace(name, ' ', '-');
        help.append(help.empty() ? "" : ", ").append(name);
    }
    return help;
}

std::optional<LabelType> label_type_named(std::string_view name) {
    for (std::size_t i = 0; i < label_extensions.size(); ++i)
        if (folded(name) == label_extensions[i].substr(1))
            return static_cast<LabelType>(i);
    return std::nullopt;
}

std::string_view extension_of(LabelType type) {
    return label_extensions.at(static_cast<std::size_t>(type));
}

std::string text_option(const po::variables_map& options, const char* name) {
    return options.count(name) != 0 ? options[name].as<std::string>() : "";
}

} // namespace guardbar::cli
