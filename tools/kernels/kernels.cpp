// The stages that every picture goes through, each on its own, under Google Benchmark.
#include "reader/image/binarize.hpp"
#include "reader/image/profile.hpp"
#include "reader/linear/fit/band_sampling.hpp"
#include "reader/linear/fit/fitter.hpp"
#include "reader/linear/widths/widths.hpp"
#include "reader/locate/candidates.hpp"
#include "reader/locate/outline.hpp"

#include <guardbar/synth.hpp>

#include <benchmark/benchmark.h>

#include <numeric>

namespace guardbar::tools {
namespace {

SynthPhoto make_photo(float defocus) {
    return synth_photo({.width = 1280,
                        .height = 720,
                        .formats = Format::ean_13,
                        .effects = {.angle = 20, .clutter = 30, .defocus = defocus, .noise = 3}},
                       1, 0);
}

/// A cluttered picture, with what each stage makes of it.
struct Stages {
    SynthPhoto photo = make_photo(0.3F);
    Plane plane{photo.pixels.data(), photo.width, photo.height, photo.width};
    Pyramid pyramid{plane};
    std::vector<Cut> cuts;
    std::vector<std::vector<float>> profiles;
    std::vector<std::vector<float>> rows;

    Stages() {
        for (const locate::Candidate& candidate : locate::find_candidates(pyramid))
            for (const float v : {-0.6F, -0.3F, 0.0F, 0.3F, 0.6F})
                add_cut(candidate.cut(v, 2));
    }

    void add_cut(const Cut& cut) {
        Profile profile;
        Edges edges;
        sample_profile(pyramid, cut, {}, profile);
        binarize(profile.grey, edges);
        std::vector<float> widths(edges.positions.size());
        std::adjacent_difference(edges.positions.begin(), edges.positions.end(), widths.begin());
        cuts.push_back(cut);
        profiles.push_back(profile.grey);
        rows.emplace_back(widths.begin() + 1, widths.end());
    }
};

const Stages& stages() {
    static const Stages once;
    return once;
}

void count_items(benchmark::State& state, const std::vector<std::vector<float>>& lines) {
    std::int64_t items = 0;
    for (const std::vector<float>& line : lines)
        items += std::ssize(line);
    state.SetItemsProcessed(state.iterations() * items);
}

void time_pyramid(benchmark::State& state) {
    const Plane& plane = stages().plane;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(Pyramid(plane));
    state.SetItemsProcessed(state.iterations() * plane.width * plane.height);
}

void time_candidates(benchmark::State& state) {
    const Pyramid& pyramid = stages().pyramid;
    while (state.KeepRunning())
        benchmark::DoNotOptimize(locate::find_candidates(pyramid));
}

void time_sampling(benchmark::State& state) {
    const Stages& input = stages();
    Profile profile;
    while (state.KeepRunning())
        for (const Cut& cut : input.cuts)
            sample_profile(input.pyramid, cut, {.rows = static_cast<int>(state.range())}, profile);
    count_items(state, input.profiles);
}

void time_binarizing(benchmark::State& state) {
    const Stages& input = stages();
    Edges edges;
    while (state.KeepRunning())
        for (const std::vector<float>& profile : input.profiles)
            binarize(profile, edges);
    count_items(state, input.profiles);
}

void time_widths(benchmark::State& state, const char* formats) {
    const Stages& input = stages();
    const ScanOptions options{.formats = parse_formats(formats)};
    std::vector<symbology::RunMatch> reads;
    while (state.KeepRunning()) {
        reads.clear();
        for (const std::vector<float>& row : input.rows)
            widths::match_runs({row}, options, reads);
    }
    count_items(state, input.rows);
}

// One round of the fit: a search of all characters, and a step of the optics.
void time_fit_round(benchmark::State& state) {
    const SynthPhoto photo = make_photo(1.2F);
    const Pyramid pyramid({photo.pixels.data(), photo.width, photo.height, photo.width});
    const Cut bars = locate::cut_through(photo.barcodes.at(0).corners, 0.5F, 0);
    Profile profile;
    sample_profile(pyramid, locate::cut_through(photo.barcodes.at(0).corners, 0.5F, 0.2F), {.rows = 8},
                   profile);
    const fit::Band band = fit::band_of(profile.grey, false);
    const fit::Layout layout = fit::make_layout(symbology::row_of(Format::ean_13));
    const fit::Modulation modulation(band, fit::span_between(band, profile.position_of(bars.from),
                                                             profile.position_of(bars.to), layout.modules));
    while (state.KeepRunning()) {
        fit::Trial trial = fit::start_trial(modulation, layout, {});
        fit::Fitter().screen(trial);
        benchmark::DoNotOptimize(trial.misfit);
    }
}

void time_scan(benchmark::State& state, float defocus) {
    const SynthPhoto photo = make_photo(defocus);
    while (state.KeepRunning())
        benchmark::DoNotOptimize(scan(photo.view()));
}

// Items are pixels, samples and runs in turn.
BENCHMARK(time_pyramid);
BENCHMARK(time_candidates);
BENCHMARK(time_sampling)->ArgName("rows")->Arg(1)->Arg(3);
BENCHMARK(time_binarizing);
BENCHMARK_CAPTURE(time_widths, all, "all");
BENCHMARK_CAPTURE(time_widths, retail, "retail");
BENCHMARK(time_fit_round);
BENCHMARK_CAPTURE(time_scan, sharp, 0.3F);
BENCHMARK_CAPTURE(time_scan, blurred, 1.2F);

} // namespace
} // namespace guardbar::tools
