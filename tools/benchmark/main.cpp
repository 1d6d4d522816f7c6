#include "benchmark/photo_set.hpp"
#include "benchmark/results.hpp"
#include "benchmark/whole_process.hpp"
#include "cli/progress.hpp"
#include "common/tool.hpp"
#include "input/files/read_image.hpp"
#include "peers/peers.hpp"
#include "text/terminal_text.hpp"

#include <iostream>

namespace guardbar::tools {
namespace {

namespace po = cli::po;

constexpr cli::Help benchmark_help = {
    .usage = "benchmark [OPTION...] FOLDER...",
    .description =
        "Counts and times the reads of guardbar and of other readers, in folders that have a truth.jsonl.\n"
        "The readers take turns on the same grey pixels, on one thread. Times are processor time.",
    .examples = "  benchmark photos/sharp photos/blurred > speed.md\n"
                "  benchmark --reader normal --reader zxing --rounds 1 --list photos/blurred"};

struct Plan {
    std::vector<Reader> readers;
    Formats formats;
    int rounds = 0;
    bool list = false;
};

std::vector<Reader> readers_matching(const std::vector<std::string>& names) {
    std::vector<Reader> readers = peer_readers();
    for (const Effort effort : {Effort::max, Effort::normal, Effort::fast})
        readers.insert(readers.begin(), guardbar_reader(effort));
    const auto matches = [](const Reader& reader, const std::string& name) {
        return reader.name.find(name) != std::string::npos;
    };
    for (const std::string& name : names)
        if (std::none_of(readers.begin(), readers.end(),
                         [&](const Reader& reader) { return matches(reader, name); }))
            throw Error("no reader of this build has '" + name + "' in its name");
    std::erase_if(readers, [&](const Reader& reader) {
        return !names.empty() && std::none_of(names.begin(), names.end(),
                                              [&](const std::string& name) { return matches(reader, name); });
    });
    return readers;
}

void list_faults(const LabelledPhoto& photo, const Reader& reader, const Comparison& comparison) {
    const std::string place = reader.name + ": " + printable(photo.path.string());
    for (const Expected& code : comparison.missed)
        std::cerr << place << " missed " << spelled(code) << '\n';
    for (const Barcode& code : comparison.wrong)
        std::cerr << place << " WRONG " << spelled(code) << '\n';
}

void measure_photo(const Plan& plan, const LabelledPhoto& photo, SetResults& results) {
    const std::size_t count = plan.readers.size();
    std::vector<std::vector<Barcode>> reads(count);
    std::vector<double> least(count, std::numeric_limits<double>::max());
    double decoding = std::numeric_limits<double>::max();
    for (int round = 0; round < plan.rounds; ++round) {
        Raster pixels;
        decoding = std::min(decoding, cpu_milliseconds([&] {
                                pixels = ImageFile(load_content(photo.path)).read(0, Pixels::grey).pixels;
                            }));
        const cv::Mat grey = mat_of(pixels);
        for (std::size_t turn = 0; turn < count; ++turn) {
            // Whoever goes first finds the pixels in the cache, so that place goes round.
            const std::size_t i = (turn + round + results.photos.size()) % count;
            least[i] = std::min(
                least[i], cpu_milliseconds([&] { reads[i] = plan.readers[i].read(grey, plan.formats); }));
        }
    }
    results.photos.push_back(results.name + '/' + photo.path.filename().string());
    results.barcodes += photo.truth.barcodes.size();
    results.decoding_milliseconds.push_back(decoding);
    for (std::size_t i = 0; i < count; ++i) {
        const Comparison comparison = compare_reads(photo.truth, reads[i]);
        results.readers[i].read += comparison.right.size();
        results.readers[i].wrong += comparison.wrong.size();
        results.readers[i].milliseconds.push_back(least[i]);
        if (plan.list)
            list_faults(photo, plan.readers[i], comparison);
    }
}

SetResults measure_set(const Plan& plan, const PhotoSet& set) {
    SetResults results{.name = set.name};
    for (const Reader& reader : plan.readers)
        results.readers.push_back({reader.name});
    cli::Progress progress("photos of " + printable(set.name), set.photos.size());
    for (const LabelledPhoto& photo : set.photos) {
        try {
            measure_photo(plan, photo, results);
        } catch (const Error& error) {
            progress.clear();
            std::cerr << "left out: " << printable(error.what()) << '\n';
        }
        if (!plan.list)
            progress.advance();
    }
    return results;
}

int run_benchmark(const cli::Arguments& arguments) {
    Plan plan;
    std::vector<std::string> names;
    std::string formats;
    std::string process_path;
    po::options_description options("Options");
    auto add = options.add_options();
    add("reader", po::value(&names)->value_name("WORD"),
        "only readers with this in their name; may be repeated");
    add("formats", po::value(&formats)->value_name("LIST")->default_value("default"), "as for guardbar scan");
    add("rounds", po::value(&plan.rounds)->value_name("N")->default_value(3),
        "a photo's time is the least of this many");
    add("list", po::bool_switch(&plan.list), "name each miss and wrong read on standard error");
    add("whole-process", po::value(&process_path)->value_name("PATH"),
        "also time the program on this photo or folder, from start to exit");
    const auto line = cli::parse_command_line(arguments, benchmark_help, options);
    if (!line)
        return 0;
    if (line->operands.empty() || plan.rounds < 1)
        throw Error("give at least one folder and one round; see --help");
    plan.formats = parse_formats(formats);
    plan.readers = readers_matching(names);

    std::vector<PhotoSet> sets;
    for (const std::string& folder : line->operands)
        sets.push_back(load_photo_set(folder));
    std::vector<SetResults> results(sets.size());
    std::transform(sets.begin(), sets.end(), results.begin(),
                   [&](const PhotoSet& set) { return measure_set(plan, set); });
    const bool complete =
        std::equal(sets.begin(), sets.end(), results.begin(), [](const auto& set, const auto& result) {
            return set.photos.size() == result.photos.size();
        });
    print_results(std::move(results));
    if (!process_path.empty())
        print_whole_process(process_path);
    return complete ? 0 : static_cast<int>(cli::ExitStatus::error);
}

} // namespace
} // namespace guardbar::tools

int main(int argc, char** argv) {
    return guardbar::tools::run_tool(argc, argv, guardbar::tools::run_benchmark);
}
