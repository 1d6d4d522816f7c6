#include "cli/opencv/synth_options.hpp"
#include "common/tool.hpp"
#include "measure_clips/clip_sets.hpp"
#include "measure_clips/frame_rates.hpp"
#include "measure_clips/idle_clips.hpp"
#include "platform/ordered_jobs.hpp"
#include "reader/effort.hpp"

namespace guardbar::tools {
namespace {

namespace po = cli::po;

constexpr cli::Help clips_help = {
    .usage = "measure_clips synth | photos FOLDER... | speed | idle  [OPTION...]",
    .description =
        "Measures the frame scanner on clips, which are made in memory. Times are processor time.\n\n"
        "  synth   hand-held clips, with the options of 'guardbar synth'\n"
        "  photos  a pan and a shake over each photo of folders that have a truth.jsonl\n"
        "  speed   frames a second at 1280x720, and resident memory, stored frames included\n"
        "  idle    mostly empty clips at 1920x1080 with all formats, beside zxing-cpp on each frame\n\n"
        "Wrong and repeated events are listed on standard error, and make the exit status 1.",
    .examples = "  measure_clips synth --count 100 --seed 7 --defocus 1.6:2 --noise 8\n"
                "  measure_clips photos shelf-photos --misses\n"
                "  measure_clips speed --frames 100000"};

constexpr int speed_frames = 960; // each stored clip twice
constexpr int idle_clips = 20;

struct ClipsRun {
    ClipPlan plan;
    std::uint64_t seed = 1;
    int count = 0;
    std::size_t first = 0;
    std::string effort;
    bool colour = false;
};

void describe_clip_options(po::options_description& options, ClipsRun& run) {
    auto add = options.add_options();
    add("seed", po::value(&run.seed)->value_name("S")->default_value(1), "the series of clips");
    add("count", po::value(&run.count)->value_name("N")->default_value(100),
        "synth: clips; for idle, 20 unless given");
    add("first", po::value(&run.first)->value_name("INDEX")->default_value(0),
        "synth: the clip to start from");
    add("frames", po::value(&run.plan.frames)->value_name("N"), "of each clip (60), or for each speed (960)");
    add("effort", po::value(&run.effort)->value_name("LEVEL")->default_value("normal"),
        "fast, normal or max");
    add("colour", po::bool_switch(&run.colour), "speed: feed BGR frames, not grey ones");
    add("misses", po::bool_switch(&run.plan.list_misses), "list the misses too");
    add("jobs,j", po::value(&run.plan.jobs)->value_name("N")->default_value(available_cores(), "all cores"),
        "threads");
    cli::describe_synth_options(options, "webcam");
}

int run_clips(const cli::Arguments& arguments) {
    ClipsRun run;
    po::options_description options("Options", 110);
    describe_clip_options(options, run);
    const auto line = cli::parse_command_line(arguments, clips_help, options);
    if (!line)
        return 0;
    const std::vector<std::string>& words = line->operands;
    if (run.count < 1 || run.plan.frames < 1 || run.plan.jobs < 1)
        throw Error("--count, --frames and --jobs must be 1 or more");
    run.plan.scanner.scan.effort = parse_effort(run.effort);

    if (words == cli::Arguments{"speed"}) {
        if (line->options.count("frames") == 0)
            run.plan.frames = speed_frames;
        measure_frame_rates(run.plan, run.seed, run.colour);
        return 0;
    }
    if (words == cli::Arguments{"idle"}) {
        measure_idle_clips(run.plan, run.seed, line->options["count"].defaulted() ? idle_clips : run.count);
        return 0;
    }
    SynthOptions scenes = cli::read_synth_options(line->options);
    const cli::Backgrounds backgrounds = cli::load_backgrounds(line->options, {scenes.width, scenes.height});
    scenes.backgrounds.assign(backgrounds.pictures.begin(), backgrounds.pictures.end());
    std::vector<ClipSet> sets;
    if (words == cli::Arguments{"synth"})
        sets.push_back(synth_clips(scenes, run.seed, run.first, run.count));
    for (std::size_t i = 1; i < words.size() && words[0] == "photos"; ++i)
        sets.push_back(panned_photos(words[i], run.seed));
    if (sets.empty())
        throw Error("give synth, speed, idle, or photos and a folder; see --help");
    return measure_clip_sets(run.plan, sets) == 0 ? 0 : 1;
}

} // namespace
} // namespace guardbar::tools

int main(int argc, char** argv) {
    return guardbar::tools::run_tool(argc, argv, guardbar::tools::run_clips);
}
