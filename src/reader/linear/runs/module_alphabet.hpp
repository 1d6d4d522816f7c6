#pragma once

#include "reader/linear/runs/run_measures.hpp"

#include <array>
#include <optional>

namespace guardbar::symbology {

/// A symbology whose characters are three bars and three spaces of 1 to 4 modules: Code 128 or Code 93.
struct ModuleAlphabet {
    static constexpr int character_runs = 6;

    /// The seven edges of a character in modules: leading edges about their own mean and trailing edges
    /// about theirs, which ink spread leaves unchanged, and last the distance between the two means.
    using Shape = std::array<float, 8>;

    std::span<const Shape> shapes;
    int modules = 0; ///< Of one character.
    int first_start = 0;
    int last_start = 0;
    std::array<float, 2>
        opening{}; ///< The modules of the first two runs of every start, and of the second and third.
    int stop = 0;
    int final_bar = 0; ///< The modules of the bar after the stop character.
    std::optional<Value> (*value)(std::span<const int> characters) = nullptr;
};

/// The shape of six runs that are `scale` modules to the unit.
constexpr ModuleAlphabet::Shape shape_of(const float* widths, float scale) {
    std::array<float, 7> edge{};
    for (std::size_t i = 1; i < edge.size(); ++i)
        edge[i] = edge[i - 1] + widths[i - 1] * scale;
    const float leading = (edge[0] + edge[2] + edge[4] + edge[6]) / 4;
    const float trailing = (edge[1] + edge[3] + edge[5]) / 3;
    return {edge[0] - leading,  edge[2] - leading,  edge[4] - leading,  edge[6] - leading,
            edge[1] - trailing, edge[3] - trailing, edge[5] - trailing, trailing - leading};
}

template <std::size_t count>
constexpr auto shapes_of(const std::array<std::string_view, count>& patterns) {
    std::array<ModuleAlphabet::Shape, count> shapes{};
    for (std::size_t i = 0; i < count; ++i) {
        std::array<float, ModuleAlphabet::character_runs> widths{};
        for (int run = 0; run < ModuleAlphabet::character_runs; ++run)
            widths[run] = static_cast<float>(modules_at(patterns[i], run));
        shapes[i] = shape_of(widths.data(), 1);
    }
    return shapes;
}

void match_module_symbols(const ModuleAlphabet& alphabet, const Runs& runs, std::vector<RunMatch>& reads);

/// The WidthDecoder of such a symbology.
template <const ModuleAlphabet& alphabet>
void decode_module_symbols(const Runs& runs, const ScanOptions& /*options*/, std::vector<RunMatch>& reads) {
    match_module_symbols(alphabet, runs, reads);
}

} // namespace guardbar::symbology
