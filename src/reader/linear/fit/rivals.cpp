#include "reader/linear/fit/rivals.hpp"

#include "reader/linear/fit/edge_terms.hpp"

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

/// A character in one slot, with the neighbours that suit it best.
struct Rival {
    float cost;
    std::array<int, 3> characters;
};

// The cost terms of the model's own warp, with no slips.
class RigidCosts {
public:
    RigidCosts(const Signal& signal, const Model& model) : model_(model), slots_(model.layout.slots) {
        PairTerms pairs;
        const EdgeTerms terms(signal, model, pairs);
        for (int slot = 0; slot < model.layout.size(); ++slot) {
            const Alphabet& alphabet = *slots_[slot];
            std::vector<float>& own = own_.emplace_back(alphabet.size());
            pairs.of_characters(alphabet, model.scale_of(slot), 0, own.data());
            add_edge_costs(terms, slot, own);
            std::vector<float>& links =
                links_.emplace_back(slot > 0 ? slots_[slot - 1]->tails.size() * alphabet.heads.size() : 0);
            if (slot > 0)
                pairs.of_links(*slots_[slot - 1], alphabet,
                               (model.scale_of(slot - 1) + model.scale_of(slot)) / 2, links.data());
        }
    }

    /// One for each character, with costs from that of the model's choice.
    std::vector<Rival> rivals_in(int slot) const {
        const Alphabet& alphabet = *slots_[slot];
        const std::vector<Neighbour> lefts = best_on_left(slot);
        const std::vector<Neighbour> rights = best_on_right(slot);
        const std::vector<int>& choice = model_.choice;
        float chosen = 0;
        for (int near = std::max(slot - 1, 0); near <= slot + 1; ++near)
            chosen += own_[near][choice[near]] + link_before(near, choice[near]);
        chosen += link_after(slot + 1, choice[slot + 1]);
        std::vector<Rival> rivals;
        for (int c = 0; c < alphabet.size(); ++c) {
            const Neighbour& left = lefts[alphabet.head_of[c]];
            const Neighbour& right = rights[alphabet.tail_of[c]];
            rivals.push_back(
                {left.cost + own_[slot][c] + right.cost - chosen, {left.character, c, right.character}});
        }
        return rivals;
    }

private:
    struct Neighbour {
        float cost = 1e30F;
        int character = 0;

        void lower(float other_cost, int other) {
            if (other_cost < cost)
                *this = {other_cost, other};
        }
    };

    void add_edge_costs(const EdgeTerms& terms, int slot, std::vector<float>& own) const {
        const Alphabet& alphabet = *slots_[slot];
        std::array<std::vector<float>, 2> by_half;
        for (int half = 0; half < alphabet.halves; ++half) {
            const float position =
                model_.warp(static_cast<float>(model_.layout.starts[slot] + half) / halves_per_module);
            for (int kind = 0; kind < 2; ++kind)
                by_half[kind].push_back(terms.of_edge(position, alphabet.starts_bar(kind)));
        }
        for (int c = 0; c < alphabet.size(); ++c)
            for (int edge = 0; edge < alphabet.runs; ++edge)
                own[c] += by_half[edge % 2][alphabet.edges_of(c)[edge]];
    }

    float link(int slot, std::size_t tail, std::size_t head) const {
        return links_[slot][tail * slots_[slot]->heads.size() + head];
    }

    // With the model's choice in the slot before, and in the slot after.
    float link_before(int slot, int character) const {
        return slot == 0 ? 0
                         : link(slot, slots_[slot - 1]->tail_of[model_.choice[slot - 1]],
                                slots_[slot]->head_of[character]);
    }
    float link_after(int slot, int character) const {
        return slot + 1 == model_.layout.size() ? 0
                                                : link(slot + 1, slots_[slot]->tail_of[character],
                                                       slots_[slot + 1]->head_of[model_.choice[slot + 1]]);
    }

    // For each head of the slot.
    std::vector<Neighbour> best_on_left(int slot) const {
        if (slot == 0)
            return std::vector<Neighbour>(slots_[0]->heads.size(), {0, 0});
        const Alphabet& left = *slots_[slot - 1];
        std::vector<Neighbour> by_tail(left.tails.size());
        for (int c = 0; c < left.size(); ++c)
            by_tail[left.tail_of[c]].lower(own_[slot - 1][c] + link_before(slot - 1, c), c);
        std::vector<Neighbour> best(slots_[slot]->heads.size());
        for (std::size_t tail = 0; tail < by_tail.size(); ++tail)
            for (std::size_t head = 0; head < best.size(); ++head)
                best[head].lower(by_tail[tail].cost + link(slot, tail, head), by_tail[tail].character);
        return best;
    }

    // For each tail of the slot, which is not the last.
    std::vector<Neighbour> best_on_right(int slot) const {
        const Alphabet& right = *slots_[slot + 1];
        std::vector<Neighbour> by_head(right.heads.size());
        for (int c = 0; c < right.size(); ++c)
            by_head[right.head_of[c]].lower(own_[slot + 1][c] + link_after(slot + 1, c), c);
        std::vector<Neighbour> best(slots_[slot]->tails.size());
        for (std::size_t tail = 0; tail < best.size(); ++tail)
            for (std::size_t head = 0; head < by_head.size(); ++head)
                best[tail].lower(by_head[head].cost + link(slot + 1, tail, head), by_head[head].character);
        return best;
    }

    const Model& model_;
    const std::vector<const Alphabet*>& slots_;
    std::vector<std::vector<float>> own_;
    std::vector<std::vector<float>> links_;
};

float fitted_cost(const Model& model, int slot, const Rival& rival, Linearization& linearization,
                  std::vector<float>& scratch) {
    const auto changes = [&](int near) {
        return near >= 0 && rival.characters[near - slot + 1] != model.choice[near];
    };
    const int first = changes(slot - 1) ? slot - 1 : slot;
    const int last = changes(slot + 1) ? slot + 1 : slot;
    const int radius = static_cast<int>(linearization.taps().size()) / 2;
    const int origin = static_cast<int>(model.warp(model.layout.start_of(first))) - radius - 1;
    const int count =
        std::max(static_cast<int>(model.warp(model.layout.start_of(last + 1))) + radius + 1 - origin, 2);
    const int stride = count + 2 * radius + simd::dense_padding;
    scratch.assign(2 * static_cast<std::size_t>(stride), 0);
    const auto sharp = std::span(scratch).subspan(radius, count);
    for (int near = first; near <= last; ++near) {
        model.add_edges(near, rival.characters[near - slot + 1], 1, origin, sharp);
        model.add_edges(near, model.choice[near], -1, origin, sharp);
    }
    std::partial_sum(sharp.begin(), sharp.end(), sharp.begin());
    simd::correlate(scratch.data(), linearization.taps(), &scratch[stride], count);
    return linearization.cost_of_change(std::span(scratch).subspan(stride, count), origin);
}

float noise_in(const Model& model, int slot, const Linearization& linearization) {
    const float local =
        linearization.noise_between(model.warp(model.layout.start_of(slot) - noise_reach_modules),
                                    model.warp(model.layout.start_of(slot + 1) + noise_reach_modules));
    return std::lerp(local, linearization.noise(), share_of_overall_noise);
}

} // namespace

Weighing weigh_rivals(const Signal& signal, const Model& model, Linearization& linearization) {
    const RigidCosts rigid(signal, model);
    std::vector<Evidence::Slot> slots;
    std::vector<int> better_choice;
    std::vector<float> scratch;
    float least_cost = 0;
    for (int slot = 0; slot < model.layout.size(); ++slot) {
        Evidence::Slot& weighed = slots.emplace_back();
        weighed = {std::vector<float>(model.layout.slots[slot]->size()),
                   1 / noise_in(model, slot, linearization)};
        if (weighed.costs.size() == 1)
            continue;
        std::vector<Rival> rivals = rigid.rivals_in(slot);
        rivals.erase(rivals.begin() + model.choice[slot]);
        const int nearest = std::min(fitted_rivals, static_cast<int>(rivals.size()));
        std::ranges::partial_sort(rivals, rivals.begin() + nearest, {}, &Rival::cost);
        for (int i = 0; i < std::ssize(rivals); ++i) {
            const Rival& rival = rivals[i];
            const float cost = i < nearest ? fitted_cost(model, slot, rival, linearization, scratch)
                                           : kept_by_far_rivals * rival.cost;
            weighed.costs[rival.characters[1]] = cost * weighed.precision / 2;
            if (i < nearest && cost < least_cost) {
                least_cost = cost;
                better_choice = model.choice;
                for (int near = std::max(slot - 1, 0); near <= slot + 1; ++near)
                    better_choice[near] = rival.characters[near - slot + 1];
            }
        }
    }
    return {Evidence(std::move(slots)), std::move(better_choice)};
}

} // namespace guardbar::fit
