#include "measure_clips/idle_clips.hpp"

#include "common/table.hpp"
#include "common/tool.hpp"
#include "measure_clips/clip_sets.hpp"
#include "peers/peers.hpp"

namespace guardbar::tools {
namespace {

constexpr int clips_per_code = 10;

struct IdleTally {
    double milliseconds = 0;
    int clips_read = 0;
};

SynthOptions idle_scene(int clip) {
    SynthOptions options = synth_preset("phone");
    options.width = 1920;
    options.height = 1080;
    options.codes = clip % clips_per_code == clips_per_code - 1 ? 1 : 0;
    return options;
}

} // namespace

void measure_idle_clips(const ClipPlan& plan, std::uint64_t seed, int clips) {
    FrameScannerOptions options = plan.scanner;
    options.scan.formats = Formats::all();
    FrameScanner scanner(options);
    int frames = 0;
    std::vector<Reader> readers = {{"frame scanner",
                                    [&](const ImageView& frame, Formats) {
                                        scanner.feed(frame, 1.0 * frames / synth_frames_per_second);
                                        return scanner.in_view().barcodes;
                                    }},
                                   guardbar_reader(options.scan.effort)};
    for (Reader& peer : peer_readers())
        if (peer.name == zxing_name)
            readers.push_back(std::move(peer));

    std::vector<IdleTally> tallies(readers.size());
    for (int clip = 0; clip < clips; ++clip) {
        std::vector<bool> has_read(readers.size());
        scanner.reset();
        for (int index = 0; index < plan.frames; ++index, ++frames) {
            const cv::Mat frame = synth_frame_pixels(idle_scene(clip), seed, clip, index);
            for (std::size_t turn = 0; turn < readers.size(); ++turn) {
                const std::size_t i = (turn + frames) % readers.size();
                tallies[i].milliseconds += cpu_milliseconds([&] {
                    has_read[i] = !readers[i].read(frame, options.scan.formats).empty() || has_read[i];
                });
            }
        }
        for (std::size_t i = 0; i < readers.size(); ++i)
            tallies[i].clips_read += has_read[i] ? 1 : 0;
    }
    std::vector<Cells> rows = {
        {"reader", "clips with a read", "mean ms a frame", "mean / " + readers.back().name}};
    for (std::size_t i = 0; i < readers.size(); ++i)
        rows.push_back({readers[i].name, std::to_string(tallies[i].clips_read),
                        decimal(tallies[i].milliseconds / frames, 2),
                        decimal(tallies[i].milliseconds / tallies.back().milliseconds, 2)});
    print_table(rows, 1);
}

} // namespace guardbar::tools
