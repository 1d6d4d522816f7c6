#include "cli/barcode_output.hpp"
#include "cli/opencv/commands.hpp"
#include "cli/opencv/grade_output.hpp"
#include "cli/scan_options.hpp"
#include "grade/report/report.hpp"
#include "input/files/input_walker.hpp"
#include "input/files/scan_page.hpp"
#include "text/terminal_text.hpp"

#include <unistd.h>

#include <iostream>
#include <sstream>

namespace guardbar::cli {
namespace {

constexpr Help grade_help = {
    .usage = "guardbar grade [OPTION...] PATH...",
    .description =
        "Estimates the print quality of each linear barcode after ISO/IEC 15416, and says what to do\n"
        "about its faults. This is an estimate from a picture, and not a certificate.\n"
        "Exit status: 0 if every code reaches --min-grade, 1 if one does not or gets no grade, or if\n"
        "a file has none, and 2 if any input failed.",
    .examples = "  guardbar grade label.png\n"
                "  guardbar grade --report report.pdf --min-grade 2.5 scans/\n"
                "  guardbar grade --json --gamma 2.2 --white 231=85 --black 40=4 photo.jpg"};

void add_grade_options(po::options_description& options) {
    auto add = options.add_options();
    add("json", "print the lines of scan --json, with a quality for each linear barcode");
    add("report", po::value<std::string>()->value_name("FILE"),
        "write a page for each code, as .pdf or .png");
    add("min-grade", po::value<double>()->value_name("N")->default_value(1.5),
        "the least that passes, 0 to 4");
    add("gamma", po::value<double>()->value_name("N"),
        "the tone curve: 1 is linear (default: 2.2 for a colour picture, 1 for a grey one)");
    add("white", po::value<std::string>()->value_name("GREY[=PERCENT]"),
        "the grey level of a known white, and its reflectance (default: 255=100)");
    add("black", po::value<std::string>()->value_name("GREY[=PERCENT]"),
        "the same for a known black (default: 0=0)");
    add("dpi", po::value<double>()->value_name("N"),
        "the resolution, in place of the file's own; 0 for none");
    add("aperture",
        po::value<double>()->value_name("MODULES")->default_value(GradeOptions().aperture, "0.46"),
        "the diameter of the spot that scans");
}

KnownGrey known_grey_from(const po::variables_map& values, const std::string& name, KnownGrey known) {
    if (values.count(name) == 0)
        return known;
    const auto& text = values[name].as<std::string>();
    std::istringstream words(text);
    words >> known.grey;
    if (words.good() && words.peek() == '=')
        words.ignore() >> known.reflectance;
    if (words.fail() || !words.eof())
        throw Error("--" + name + " takes a grey level and perhaps its reflectance, as in 231=85, not '" +
                    text + "'");
    return known;
}

GradeOptions grade_options_from(const po::variables_map& values) {
    GradeOptions options{.aperture = values["aperture"].as<double>()};
    options.white = known_grey_from(values, "white", options.white);
    options.black = known_grey_from(values, "black", options.black);
    if (values.count("gamma") != 0)
        options.gamma = values["gamma"].as<double>();
    if (values.count("dpi") != 0)
        options.dpi = values["dpi"].as<double>();
    grading::check_options(options);
    return options;
}

class GradeBatch {
public:
    explicit GradeBatch(const CommandLine& line)
        : scanning_(scan_options_from(line.options)), options_(grade_options_from(line.options)),
          min_grade_(line.options["min-grade"].as<double>()), json_(line.options.count("json") != 0),
          names_files_(line.operands.size() > 1) {
        if (!(min_grade_ >= 0 && min_grade_ <= grading::best_grade))
            throw Error("--min-grade must be from 0 to 4");
        if (line.options.count("report") != 0)
            reports_.emplace(line.options["report"].as<std::string>());
    }

    void add_file(const Input& input) {
        if (input.error.empty() && input.from_folder && kind_of_input(input) == InputKind::other)
            return;
        names_files_ = names_files_ || input.from_folder;
        files_.push_back(input.path);
        const std::size_t codes_before = codes_;
        std::optional<ImageFile> file;
        try {
            if (!input.error.empty())
                throw Error(input.error);
            file.emplace(input.standard_input ? load_content(STDIN_FILENO) : load_content(input.path));
        } catch (const std::exception&) {
            print(input.path, input.path, failed_page(1));
            return;
        }
        for (int page = 1; page <= file->page_count(); ++page)
            print(input.path,
                  file->page_count() > 1 ? input.path + ", page " + std::to_string(page) : input.path,
                  graded_page(*file, page));
        if (codes_ == codes_before) {
            tell(input.path, "no linear barcode could be read");
            passes_ = false;
        }
    }

    ExitStatus finish() const {
        if (files_.empty())
            std::cerr << "guardbar: warning: there was no image to grade\n";
        if (reports_)
            reports_->write(files_);
        return has_errors_             ? ExitStatus::error
               : passes_ && codes_ > 0 ? ExitStatus::found
                                       : ExitStatus::nothing;
    }

private:
    static void tell(const std::string& place, const std::string& message) {
        std::cerr << "guardbar: " + printable(place + ": " + message) + '\n';
    }

    /// For the exception that is being handled.
    static grading::GradedPage failed_page(int number) {
        return {.found = {{}, number, 0, 0, "", current_failure()}};
    }

    grading::GradedPage graded_page(const ImageFile& file, int number) const {
        try {
            return grading::grade_page(file.read(number - 1, Pixels::colour), number, options_, scanning_);
        } catch (const std::exception&) {
            return failed_page(number);
        }
    }

    void print(const std::string& file, const std::string& place, const grading::GradedPage& page) {
        if (json_)
            write_output(graded_json_line(file, page));
        for (const grading::Assessment& symbol : page.symbols) {
            if (!json_)
                write_output((names_files_ || place != file ? one_output_line(place) + ": " : "") +
                             graded_lines(symbol));
            if (reports_)
                reports_->add(grading::report_page(page.picture.view(), symbol, place));
            passes_ = passes_ && !symbol.quality.not_graded && symbol.quality.grade >= min_grade_;
            ++codes_;
        }
        for (const Rejection& bars : page.found.rejected)
            if (bars.reason == Reason::check_digit) {
                tell(place, "the bars read " + bars.text + ", which has a wrong check digit");
                passes_ = false;
            }
        if (!page.found.warning.empty())
            tell(place, "warning: " + page.found.warning);
        if (!page.found.error.empty())
            tell(place, page.found.error);
        has_errors_ = has_errors_ || !page.found.error.empty();
    }

    ScanOptions scanning_;
    GradeOptions options_;
    double min_grade_;
    bool json_;
    bool names_files_;
    std::optional<GradeReports> reports_;
    std::vector<std::string> files_;
    std::size_t codes_ = 0;
    bool passes_ = true;
    bool has_errors_ = false;
};

} // namespace

ExitStatus run_grade(const Arguments& arguments) {
    po::options_description options("Options", 100);
    add_grade_options(options);
    add_scan_options(options, "linear");
    const std::optional<CommandLine> line = parse_command_line(arguments, grade_help, options);
    if (!line)
        return ExitStatus::found;
    if (line->operands.empty())
        throw Error("nothing to grade; name a file or a folder, or see 'guardbar grade --help'");
    GradeBatch batch(*line);
    InputWalker walker(line->operands, std::nullopt);
    while (const std::optional<Input> input = walker.next())
        batch.add_file(*input);
    return batch.finish();
}

} // namespace guardbar::cli
