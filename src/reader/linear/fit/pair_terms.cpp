#include "reader/linear/fit/pair_terms.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

// As a share of the mean scale. The terms are nearly linear over this much.
constexpr float rung_spacing = 0.15F;
// Two Code 39 characters.
constexpr int max_pair_halves = 72;

// The cost of two edges, by their kinds and the half modules between them.
class PairCosts {
public:
    PairCosts(std::span<const float> coupling, float scale, float spread) {
        for (int kind = 0; kind < 3; ++kind) {
            for (int halves = 1; halves < max_pair_halves; ++halves) {
                const float distance = std::abs(scale * static_cast<float>(halves) / halves_per_module +
                                                spread * static_cast<float>(kind - 1));
                const auto i = static_cast<std::size_t>(distance);
                if (i + 1 >= coupling.size())
                    break;
                const float cost =
                    coupling[i] + (distance - static_cast<float>(i)) * (coupling[i + 1] - coupling[i]);
                costs_[kind][halves] = kind == 1 ? -cost : cost;
            }
        }
    }

    const float* between(bool first_starts_bar, bool second_starts_bar) const {
        return costs_[1 + (first_starts_bar ? 1 : 0) - (second_starts_bar ? 1 : 0)].data();
    }

private:
    std::array<std::array<float, max_pair_halves>, 3> costs_{};
};

// Each edge with the character's later ones, and with the first of the next character.
std::vector<float> character_costs(const Alphabet& alphabet, const PairCosts& pairs) {
    // Edges with more runs than this between them are too far apart to matter.
    constexpr int max_runs_apart = 6;
    std::vector<float> costs(alphabet.size());
    const int runs = alphabet.runs;
    for (int first = 0; first < runs; ++first) {
        for (int second = first + 1; second <= std::min(runs, first + max_runs_apart); ++second) {
            const float* table = pairs.between(alphabet.starts_bar(first), alphabet.starts_bar(second));
            const std::uint8_t* edges = alphabet.edges.data();
            for (float& cost : costs) {
                cost += table[(second < runs ? edges[second] : alphabet.halves) - edges[first]];
                edges += runs;
            }
        }
    }
    return costs;
}

std::vector<float> link_costs(const Alphabet& before, const Alphabet& after, const PairCosts& pairs) {
    std::vector<float> costs;
    costs.reserve(before.tails.size() * after.heads.size());
    for (const std::vector<std::uint8_t>& tail : before.tails) {
        // What the whole tail costs with an edge of either kind at each distance.
        std::array<std::array<float, max_pair_halves / 2>, 2> field{};
        for (int i = 0; i < std::ssize(tail); ++i) {
            for (int kind = 0; kind < 2; ++kind) {
                const float* table =
                    pairs.between(before.starts_bar(before.runs - 1 - i), after.starts_bar(kind)) + tail[i];
                for (int halves = 0; halves < after.halves; ++halves)
                    field[kind][halves] += table[halves];
            }
        }
        for (const std::vector<std::uint8_t>& head : after.heads) {
            float cost = 0;
            for (std::size_t i = 0; i < head.size(); ++i)
                cost += field[(i + 1) % 2][head[i]];
            costs.push_back(cost);
        }
    }
    return costs;
}

} // namespace

void PairTerms::prepare(const Model& model, std::span<const float> taps) {
    // Other scales are interpolated, so the ladder may stand a little off.
    constexpr float max_scale_change = 0.01F;
    const float scale = (model.warp(model.layout.modules) - model.warp(0)) / model.layout.modules;
    if (model.blur == blur_ && model.spread == spread_ &&
        std::abs(scale - mean_scale_) < max_scale_change * scale)
        return;
    blur_ = model.blur;
    spread_ = model.spread;
    mean_scale_ = scale;
    coupling_ = edge_coupling(taps);
    rungs_.clear();
}

const std::vector<float>& PairTerms::rung(const Alphabet* before, const Alphabet& after, int index) {
    for (const Rung& known : rungs_)
        if (known.index == index && known.before == before && known.after == &after)
            return known.costs;
    const PairCosts pairs(coupling_, mean_scale_ * (1 + rung_spacing * static_cast<float>(index)), spread_);
    rungs_.push_back({before, &after, index,
                      before != nullptr ? link_costs(*before, after, pairs) : character_costs(after, pairs)});
    return rungs_.back().costs;
}

void PairTerms::interpolate(const Alphabet* before, const Alphabet& after, float scale, float extra,
                            float* costs) {
    // Links are small terms, and this near a rung, in rungs, they are taken from it.
    constexpr float near_rung = 0.12F;
    constexpr float max_rungs = 5;
    const float place = std::clamp((scale / mean_scale_ - 1) / rung_spacing, -max_rungs, max_rungs);
    const int nearest = rounded(place + max_rungs) - static_cast<int>(max_rungs);
    const float away = place - static_cast<float>(nearest);
    const std::vector<float>& from = rung(before, after, nearest);
    const bool exact = before != nullptr && std::abs(away) < near_rung;
    const std::vector<float>& to = exact ? from : rung(before, after, nearest + (away < 0 ? -1 : 1));
    for (std::size_t i = 0; i < from.size(); ++i)
        costs[i] = from[i] + std::abs(away) * (to[i] - from[i]) + extra;
}

void PairTerms::of_characters(const Alphabet& alphabet, float scale, float extra, float* costs) {
    interpolate(nullptr, alphabet, scale, extra, costs);
}

void PairTerms::of_links(const Alphabet& before, const Alphabet& after, float scale, float* costs) {
    interpolate(&before, after, scale, 0, costs);
}

} // namespace guardbar::fit
