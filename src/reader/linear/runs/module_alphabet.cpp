#include "reader/linear/runs/module_alphabet.hpp"

#include "reader/linear/runs/row_search.hpp"

#include <algorithm>
#include <cmath>
#include <limits>

namespace guardbar::symbology {
namespace {

using Shape = ModuleAlphabet::Shape;
constexpr int six = ModuleAlphabet::character_runs;

// No quiet zone is narrower, unless a ruled line stands in it; see search_row().
constexpr float opening_space_modules = 2.5F;
// The nearest two characters are about 1.1 modules apart, so a shape further than this from all is neither.
constexpr float max_shape_distance = 0.8F;
// Beyond this many modules of ink spread, narrow runs vanish.
constexpr float max_ink_spread = 0.8F;
// How far each character pulls the estimate of ink spread, which light and focus change along a symbol.
constexpr float ink_spread_gain = 0.35F;
// A data character whose first bar the border has cut is nearly a start.
constexpr float max_doubt_of_cut_start = 0.5F;

/// The squared distance between two shapes, once ink spread is set aside.
float distance_without_spread(const Shape& a, const Shape& b) {
    float sum = 0;
    for (std::size_t i = 0; i + 1 < a.size(); ++i)
        sum += (a[i] - b[i]) * (a[i] - b[i]);
    return sum;
}

/// Follows one symbol from character to character.
class CharacterReader {
public:
    explicit CharacterReader(const ModuleAlphabet& alphabet) : alphabet_(alphabet) {}

    float module() const { return width_ / alphabet_.modules; }
    float ink_spread() const { return spread_; }

    std::optional<Match> start(const float* widths) {
        width_ = total_width(widths, six);
        const Shape shape = shape_of(widths, 1 / module());
        std::optional<Match> best;
        float least = max_shape_distance * max_shape_distance;
        for (int index = alphabet_.first_start; index <= alphabet_.last_start; ++index) {
            const float distance = distance_without_spread(shape, alphabet_.shapes[index]);
            const float spread = shape.back() - alphabet_.shapes[index].back();
            if (distance < least && std::abs(spread) < max_ink_spread) {
                least = distance;
                best = {index, std::sqrt(distance) / max_shape_distance};
                spread_ = spread;
            }
        }
        return best;
    }

    std::optional<Match> next(const float* widths) {
        const float width = total_width(widths, six);
        if (!similar_scale(width, width_))
            return std::nullopt;
        width_ = width;
        const Shape shape = shape_of(widths, 1 / module());
        const Match match = nearest(shape);
        if (!(match.doubt < 1))
            return std::nullopt;
        spread_ += ink_spread_gain * (shape.back() - alphabet_.shapes[match.index].back() - spread_);
        return match;
    }

private:
    Match nearest(const Shape& shape) const {
        float least = std::numeric_limits<float>::max();
        float second = least;
        int best = 0;
        for (std::size_t index = 0; index < alphabet_.shapes.size(); ++index) {
            const Shape& candidate = alphabet_.shapes[index];
            const float excess = shape.back() - candidate.back() - spread_;
            const float distance = distance_without_spread(shape, candidate) + excess * excess;
            second = std::min(second, std::max(least, distance));
            if (distance < least) {
                least = distance;
                best = static_cast<int>(index);
            }
        }
        return {best, std::sqrt(least / std::min(second, max_shape_distance * max_shape_distance))};
    }

    const ModuleAlphabet& alphabet_;
    float width_ = 0;
    float spread_ = 0; // in modules
};

std::optional<RunMatch> read_module_symbol(const ModuleAlphabet& alphabet, const Runs& runs, int first) {
    const float* widths = runs.widths.data();
    if (!similar_scale(total_width(widths + first, six), total_width(widths + first + six, six)))
        return std::nullopt;
    CharacterReader reader(alphabet);
    const std::optional<Match> start = reader.start(widths + first);
    const bool may_be_inside = widths[first - 1] < past_any_space_modules * reader.module();
    if (!start || (may_be_inside && start->doubt > max_doubt_of_cut_start))
        return std::nullopt;

    std::vector<int> characters;
    RunMatch read{.first_run = first, .last_run = first + six, .end_modules = {reader.module()}};
    do {
        const bool fits = read.last_run + six + 1 < run_count(runs);
        const std::optional<Match> match = fits ? reader.next(widths + read.last_run) : std::nullopt;
        if (!match)
            return std::nullopt;
        if (characters.empty())
            characters.push_back(start->index);
        characters.push_back(match->index);
        read.doubt = std::max(read.doubt, match->doubt);
        read.last_run += six;
    } while (characters.back() != alphabet.stop);

    const float final_bar = widths[read.last_run] / reader.module() - reader.ink_spread();
    std::optional<Value> value = alphabet.value(characters);
    if (!value || std::abs(final_bar - alphabet.final_bar) > 1)
        return std::nullopt;
    read.value = std::move(*value);
    read.modules = static_cast<float>(characters.size() * alphabet.modules + alphabet.final_bar);
    read.end_modules[1] = reader.module();
    return read;
}

} // namespace

void match_module_symbols(const ModuleAlphabet& alphabet, const Runs& runs, std::vector<RunMatch>& reads) {
    constexpr int least_runs = 4 * six + 1;
    const float per_module = 1 / static_cast<float>(alphabet.modules);
    const auto may_start = [per_module, opening = alphabet.opening](float space, const float* run) {
        const float module = (run[0] + run[1] + run[2] + run[3] + run[4] + run[5]) * per_module;
        const float slack = max_shape_distance * module;
        return all_positive(space - opening_space_modules * module,
                            slack - std::abs(run[0] + run[1] - opening[0] * module),
                            slack - std::abs(run[1] + run[2] - opening[1] * module));
    };
    search_row(runs, least_runs, reads, may_start,
               [&](int first) { return read_module_symbol(alphabet, runs, first); });
}

} // namespace guardbar::symbology
