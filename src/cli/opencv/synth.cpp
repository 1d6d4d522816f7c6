#include "cli/opencv/commands.hpp"
#include "cli/opencv/synth_options.hpp"
#include "cli/opencv/synth_truth.hpp"
#include "cli/progress.hpp"
#include "draw/synth/storage.hpp"
#include "input/video/video_file.hpp"
#include "platform/ordered_jobs.hpp"
#include "platform/output_file.hpp"
#include "text/terminal_text.hpp"

#include <iostream>

namespace guardbar::cli {
namespace {

constexpr Help synth_help = {
    "guardbar synth --out DIR [--count N] [--seed S] [OPTION...]",
    "Writes simulated photos of barcodes, and a truth.jsonl that says what is in each. The same seed gives\n"
    "the same bytes. Options change the preset. R is a number, a range LOW:HIGH, or LOW:HIGH@SHARE for an\n"
    "effect on only that share of the pictures. A SHARE is from 0 to 1.",
    "  guardbar synth --count 1000 --seed 1 --out photos\n"
    "  guardbar synth --out blurred --count 50 --preset clean --defocus 1.2 --angle 0:360 --noise 3\n"
    "  guardbar synth --out train --count 5000 --formats all --codes 1:3 --size 1280x960 --coco\n"
    "  guardbar synth --out hard --count 500 --preset harsh --empty 0.1 --wrong-check 0.1\n"
    "  guardbar synth --preset webcam --video clip.mp4"};

constexpr int most_clip_frames = 100'000; // about an hour; the truth of a clip is held in memory

struct SynthRun {
    std::string out;
    std::int64_t count = 1;
    std::uint64_t seed = 0;
    int jobs = 0;
    bool coco = false;
    bool video = false;
    std::string video_file;
    int frames = 0;
    SynthOptions options;

    std::filesystem::path path_of(const std::string& file) const { return std::filesystem::path(out) / file; }
};

std::string numbered_name(std::uint64_t index, const char* extension) {
    constexpr std::size_t digits = 6;
    const std::string number = std::to_string(index);
    return std::string(digits - std::min(digits, number.size()), '0') + number + extension;
}

cv::Mat pixels_of(SynthPhoto& photo) {
    return {photo.height, photo.width, CV_8U, photo.pixels.data()};
}

SynthPhoto truth_alone(SynthPhoto photo) {
    photo.pixels = std::vector<std::uint8_t>();
    photo.jpeg = std::vector<std::uint8_t>();
    return photo;
}

SynthItem write_photo(const SynthRun& run, std::uint64_t index) {
    SynthPhoto photo = synth_photo(run.options, run.seed, index);
    const std::string file = numbered_name(index, photo.jpeg.empty() ? ".png" : ".jpg");
    write_file(run.path_of(file),
               photo.jpeg.empty() ? synth::png_of(photo) : std::string(photo.jpeg.begin(), photo.jpeg.end()));
    return {file, run.seed, index, {truth_alone(std::move(photo))}};
}

SynthItem write_clip(const SynthRun& run, std::uint64_t index, int jobs, Progress* progress) {
    SynthItem item{run.video_file.empty() ? numbered_name(index, ".avi") : run.video_file, run.seed, index};
    video::VideoFile clip(run.path_of(item.file));
    map_in_order(
        jobs, run.frames,
        [&](std::size_t frame) { return synth_frame(run.options, run.seed, index, static_cast<int>(frame)); },
        [&](SynthPhoto photo) {
            clip.write(pixels_of(photo), synth_frames_per_second);
            item.frames.push_back(truth_alone(std::move(photo)));
            if (progress != nullptr)
                progress->advance();
        });
    clip.commit();
    return item;
}

void write_items(const SynthRun& run) {
    if (!run.out.empty())
        make_folder(run.out);
    // With no folder of its own, a clip must not replace the truth of other pictures.
    OutputFile truth(run.path_of(run.out.empty() ? run.video_file + ".jsonl" : "truth.jsonl"));
    CocoAnnotations coco;
    const bool one_clip = run.video && run.count == 1;
    const char* unit = one_clip ? "frames" : run.video ? "clips" : "photos";
    Progress progress(unit, one_clip ? run.frames : run.count);
    map_in_order(
        one_clip ? 1 : run.jobs, run.count,
        [&](std::size_t index) {
            return one_clip    ? write_clip(run, index, run.jobs, &progress)
                   : run.video ? write_clip(run, index, 1, nullptr)
                               : write_photo(run, index);
        },
        [&](const SynthItem& item) {
            truth.write(truth_line(item, run.video));
            if (run.coco)
                coco.add(item);
            progress.advance(one_clip ? 0 : 1);
        });
    truth.commit();
    if (run.coco)
        write_file(run.path_of("annotations.json"), coco.document());
    progress.clear();
    if (progress.on_terminal())
        std::cerr << "Wrote " << (one_clip ? run.frames : run.count) << ' ' << unit << " to "
                  << printable(run.out.empty() ? run.video_file : run.out) << '\n';
}

void check_run(const SynthRun& run, const CommandLine& line) {
    if (!line.operands.empty())
        throw Error("unexpected '" + line.operands[0] + "'; name the output folder with --out");
    if (run.out.empty() && run.video_file.empty())
        throw Error("name the output folder with --out");
    if (run.count < 1 || run.jobs < 1)
        throw Error("--count and --jobs must be 1 or more");
    if (run.frames < 1 || run.frames > most_clip_frames)
        throw Error("--frames must be from 1 to " + std::to_string(most_clip_frames));
    if (!run.video && !line.options["frames"].defaulted())
        throw Error("--frames goes with --video");
    if (!run.video_file.empty() && run.count > 1)
        throw Error("for several clips, give --video no file name and name a folder with --out");
    if (run.video && run.coco)
        throw Error("--coco describes photos, so it cannot go with --video");
    if (run.video && (run.options.width % 2 != 0 || run.options.height % 2 != 0))
        throw Error("a video's width and height must be even");
}

} // namespace

ExitStatus run_synth(const Arguments& arguments) {
    SynthRun run{.jobs = available_cores()};
    po::options_description options("Options", 110);
    auto add = options.add_options();
    add("out,o", po::value(&run.out)->value_name("DIR"), "the folder to write to");
    add("count,n", po::value(&run.count)->value_name("N")->default_value(1), "photos or clips to write");
    add("seed", po::value(&run.seed)->value_name("S")->default_value(0), "another seed gives other pictures");
    add("jobs,j", po::value(&run.jobs)->value_name("N"), "threads (default: all cores)");
    add("coco", po::bool_switch(&run.coco), "also write annotations.json in the COCO format");
    add("video", po::value(&run.video_file)->value_name("FILE")->implicit_value("", ""),
        "write hand-held clips, or one clip of this name");
    add("frames", po::value(&run.frames)->value_name("N")->default_value(60), "of each clip, at 30 a second");
    describe_synth_options(options, "phone");
    const std::optional<CommandLine> line = parse_command_line(arguments, synth_help, options);
    if (!line)
        return ExitStatus::found;

    run.video = line->options.count("video") != 0;
    run.options = read_synth_options(line->options);
    check_run(run, *line);
    const Backgrounds backgrounds = load_backgrounds(line->options, {run.options.width, run.options.height});
    run.options.backgrounds.assign(backgrounds.pictures.begin(), backgrounds.pictures.end());
    write_items(run);
    return backgrounds.all_read ? ExitStatus::found : ExitStatus::error;
}

} // namespace guardbar::cli
