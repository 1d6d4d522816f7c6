#include "reader/linear/fit/rivals.hpp"

#include "reader/linear/fit/detours.hpp"
#include "reader/linear/fit/valid_rivals.hpp"

#include <cmath>
#include <numeric>

namespace guardbar::fit {
namespace {

// So many rivals in each slot are drawn and fitted; the rest are further off than these.
constexpr int fitted_rivals = 4;
// The share of a far rival's cost that is taken to remain after fitting.
constexpr float kept_by_far_rivals = 0.5F;
// A slot's noise is measured this far past its ends, and mixed with this share of the whole symbol's.
constexpr float noise_reach_modules = 2;
constexpr float share_of_overall_noise = 0.4F;

void try_detour(const Model& model, const Detour& detour, Linearization& linearization,
                std::vector<float>& scratch, Change& change) {
    const int first = detour.first_slot;
    const int end = first + static_cast<int>(detour.characters.size());
    const int radius = static_cast<int>(linearization.taps().size()) / 2;
    const int origin = static_cast<int>(model.start_of(first)) - radius - 1;
    const int count = std::max(static_cast<int>(model.start_of(end)) + radius + 1 - origin, 2);
    const int stride = count + 2 * radius + simd::dense_padding;
    scratch.assign(2 * static_cast<std::size_t>(stride), 0);
    const auto sharp = std::span(scratch).subspan(radius, count);
    for (int near = first; near < end; ++near) {
        model.add_edges(near, detour.characters[near - first], 1, origin, sharp);
        model.add_edges(near, model.choice[near], -1, origin, sharp);
    }
    std::partial_sum(sharp.begin(), sharp.end(), sharp.begin());
    simd::correlate(scratch.data(), linearization.taps(), &scratch[stride], count);
    linearization.try_change(std::span(scratch).subspan(stride, count), origin, change);
}

float noise_in(const Model& model, int slot, const Linearization& linearization) {
    const float local =
        linearization.noise_between(model.warp(model.layout.start_of(slot) - noise_reach_modules),
                                    model.warp(model.layout.start_of(slot + 1) + noise_reach_modules));
    return std::lerp(local, linearization.noise(), share_of_overall_noise);
}

} // namespace

Weighing weigh_rivals(const Signal& signal, const Model& model, Linearization& linearization) {
    const Detours detours(signal, model);
    std::vector<Evidence::Slot> slots;
    std::vector<int> better_choice;
    Spots spots(model, linearization);
    std::vector<float> scratch;
    Change change;
    float least_cost = 0;
    for (int slot = 0; slot < model.layout.size(); ++slot) {
        Evidence::Slot& weighed = slots.emplace_back();
        weighed = {std::vector<float>(model.layout.slots[slot]->size()),
                   1 / noise_in(model, slot, linearization)};

        std::vector<std::pair<float, int>> rivals;
        for (int c = 0; c < std::ssize(weighed.costs); ++c)
            if (c != model.choice[slot])
                rivals.emplace_back(detours.cost(slot, c), c);
        const int nearest = std::min(fitted_rivals, static_cast<int>(rivals.size()));
        std::ranges::partial_sort(rivals, rivals.begin() + nearest);
        for (int i = 0; i < std::ssize(rivals); ++i) {
            const auto [rigid_cost, character] = rivals[i];
            float cost = kept_by_far_rivals * rigid_cost;
            PerSpot<float> spotted = {cost, cost};
            if (i < nearest) {
                const Detour detour = detours.through(slot, character);
                try_detour(model, detour, linearization, scratch, change);
                cost = change.cost();
                spotted = spots.cost_of(change);
                if (cost < least_cost) {
                    least_cost = cost;
                    better_choice = model.choice;
                    std::ranges::copy(detour.characters, better_choice.begin() + detour.first_slot);
                }
            }
            weighed.costs[character] = cost * weighed.precision / 2;
            for (const std::size_t spot : {highlight_spot, shadow_spot})
                weighed.spotted_costs[spot][character] = spotted[spot] * weighed.precision / 2;
        }
    }
    return {Evidence(std::move(slots)), std::move(better_choice), std::move(spots)};
}

std::vector<std::vector<int>> near_valid_rivals(const Model& model, Linearization& linearization,
                                                const Spots& spots) {
    // The warp and the light make up for more than a linear estimate shows, so its limit is wide.
    constexpr float max_margin = 80;
    constexpr std::size_t max_rivals = 3;
    std::vector<std::pair<float, std::vector<int>>> near;
    std::vector<float> scratch;
    Change change;
    for (const Detour& rival : valid_rivals(model.layout, model.choice)) {
        try_detour(model, rival, linearization, scratch, change);
        const float margin =
            std::min(change.cost(), std::ranges::min(spots.cost_of(change))) / (2 * linearization.noise());
        if (margin < max_margin)
            std::ranges::copy(rival.characters,
                              near.emplace_back(margin, model.choice).second.begin() + rival.first_slot);
    }
    std::ranges::sort(near);
    std::vector<std::vector<int>> choices;
    for (auto& [margin, choice] : std::span(near).first(std::min(near.size(), max_rivals)))
        choices.push_back(std::move(choice));
    return choices;
}

} // namespace guardbar::fit
