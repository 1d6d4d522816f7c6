#include "common/table.hpp"
#include "common/tool.hpp"
#include "common/trials.hpp"
#include "gate/floors.hpp"
#include "platform/ordered_jobs.hpp"

#include <iostream>

namespace guardbar::tools {
namespace {

namespace po = cli::po;

// No other tool's default, so that nothing is fitted to these pictures.
constexpr std::uint64_t gate_seed = 9001;

constexpr cli::Help gate_help = {
    .usage = "gate [KIND...] [OPTION...]",
    .description =
        "Scans seeded pictures of every kind, or of those that are named. The exit status is 1 if any "
        "read is wrong, or if a kind has fewer reads than its floor.",
    .examples = "  gate\n"
                "  gate stacked tiny --misses --save missed\n"
                "  gate --record"};

int run_gate(const cli::Arguments& arguments) {
    TrialPlan plan{.seed = gate_seed, .readers = {guardbar_reader({})}};
    std::string file;
    bool record = false;
    po::options_description options("Options");
    auto add = options.add_options();
    add("floors",
        po::value(&file)->value_name("FILE")->default_value(GUARDBAR_GATE_FLOORS, "tools/gate/floors.txt"),
        "the kinds and their floors");
    add("record", po::bool_switch(&record), "write this run's reads into that file, if none is wrong");
    add("misses", po::bool_switch(&plan.list_misses), "list the misses too");
    add("save", po::value(&plan.save_folder)->value_name("DIR"), "write each picture that is listed");
    add("jobs,j", po::value(&plan.jobs)->value_name("N")->default_value(available_cores(), "all cores"),
        "threads");
    const auto line = cli::parse_command_line(arguments, gate_help, options);
    if (!line)
        return 0;
    std::vector<Floor> floors = load_floors(file);
    for (const std::string& kind : line->operands)
        if (std::ranges::find(floors, kind, &Floor::kind) == floors.end())
            throw Error("the gate has no kind '" + kind + "'");

    std::vector<Cells> rows = {
        {"kind", "pictures", "barcodes", "read", "floor", "wrong", "repeated", "mean ms"}};
    std::string failures;
    for (Floor& floor : floors) {
        if (!line->operands.empty() && std::ranges::count(line->operands, floor.kind) == 0)
            continue;
        const std::optional<Recipe> recipe = recipe_named(floor.kind);
        if (!recipe)
            throw Error(file + ": there is no kind '" + floor.kind + "'");
        plan.count = floor.pictures;
        const Score score = run_trials(plan, floor.kind, *recipe).front();
        floor.reads = record ? floor_under(score.read, score.barcodes) : floor.reads;
        rows.push_back({floor.kind, std::to_string(floor.pictures), std::to_string(score.barcodes),
                        std::to_string(score.read), std::to_string(floor.reads), std::to_string(score.wrong),
                        std::to_string(score.repeated),
                        decimal(score.milliseconds / static_cast<double>(floor.pictures), 2)});
        if (score.wrong > 0)
            failures += "\n  " + floor.kind + " has wrong reads";
        if (score.read < floor.reads)
            failures += "\n  " + floor.kind + " is under its floor";
    }
    print_table(rows, 1);
    if (record && failures.empty())
        save_floors(file, floors);
    std::cout << (failures.empty() ? "The gate holds." : "The gate fails:") << failures << '\n';
    return failures.empty() ? 0 : 1;
}

} // namespace
} // namespace guardbar::tools

int main(int argc, char** argv) {
    return guardbar::tools::run_tool(argc, argv, guardbar::tools::run_gate);
}
