#include "sampler/textures.hpp"

#include "reader/linear/fit/modulation.hpp"

#include <nlohmann/json.hpp>
#include <opencv2/imgproc.hpp>

#include <random>

namespace guardbar::tools {
namespace {

constexpr int samples_per_half = 4;
constexpr int samples_per_module = samples_per_half * fit::halves_per_module;
constexpr int quiet_samples = 12 * samples_per_module;
// In modules: from where widths begin to fail to where the fit does.
constexpr std::array sigmas = {0.6F, 0.75F, 0.9F, 1.05F, 1.2F, 1.4F, 1.6F};
constexpr int symbols_per_sigma = 60;
constexpr int usual_characters = 10;
constexpr float ink_light = 0.1F;

std::vector<float> random_light(const fit::Layout& layout, std::mt19937_64& random) {
    std::vector<float> light(quiet_samples, 1);
    for (const fit::Alphabet* slot : layout.slots) {
        const auto edges = slot->edges_of(static_cast<int>(random() % slot->values.size()));
        for (int run = 0; run < slot->runs; ++run) {
            const int halves = (run + 1 < slot->runs ? edges[run + 1] : slot->halves) - edges[run];
            light.insert(light.end(), static_cast<std::size_t>(halves) * samples_per_half,
                         slot->starts_bar(run) ? ink_light : 1);
        }
    }
    light.insert(light.end(), quiet_samples, 1);
    return light;
}

void write_texture(std::ostream& out, const fit::Layout& layout, std::mt19937_64& random) {
    for (const float sigma : sigmas) {
        for (int i = 0; i < symbols_per_sigma; ++i) {
            std::vector<float> light;
            cv::GaussianBlur(random_light(layout, random), light, {0, 1}, sigma * samples_per_module);
            const fit::Band band(std::move(light), {});
            const fit::Modulation modulation(
                band,
                {quiet_samples, quiet_samples + layout.modules * samples_per_module, 1, 1, layout.bars});
            out << nlohmann::json{{"texture", layout.symbology->name},
                                  {"wide_halves",
                                   layout.symbology->grammar.two_widths ? layout.wide_halves : 0},
                                  {"sigma", sigma},
                                  {"amplitude", modulation.amplitude},
                                  {"width", modulation.width * layout.modules}}
                << '\n';
        }
    }
}

} // namespace

void write_textures(std::ostream& out, std::uint64_t seed) {
    std::mt19937_64 random(seed);
    // Short symbols are mostly guards, and are better served by the usual layout's texture.
    write_texture(out, fit::usual_layout(), random);
    for (const symbology::Symbology* row : symbology::table())
        for (const int wide : fit::all_wide_halves)
            if (row->grammar.any_length && (row->grammar.two_widths || wide == fit::usual_wide_halves))
                write_texture(out, fit::make_layout(*row, usual_characters, wide), random);
}

} // namespace guardbar::tools
