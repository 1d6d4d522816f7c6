#include "reader/linear/fit/evidence.hpp"

#include <algorithm>
#include <limits>

namespace guardbar::fit {
namespace {

void add_scaled(std::vector<float>& sums, float scale, const std::vector<float>& costs) {
    for (std::size_t c = 0; c < sums.size(); ++c)
        sums[c] += scale * costs[c];
}

/// What the nearest other character costs more than the chosen one.
float lead_of(int chosen, const std::vector<float>& costs) {
    float least = std::numeric_limits<float>::max();
    for (int c = 0; c < std::ssize(costs); ++c)
        least = c != chosen ? std::min(least, costs[c]) : least;
    return least - costs[chosen];
}

} // namespace

Evidence::Evidence(std::vector<Slot> slots) : slots_(std::move(slots)), views_(1) {
    for (const Slot& slot : slots_)
        best_precisions_.push_back(slot.precision);
}

void Evidence::add(const Evidence& other, float shared_error) {
    if (empty()) {
        slots_ = other.slots_;
        for (Slot& slot : slots_)
            slot = {std::vector<float>(slot.costs.size())};
        best_precisions_.assign(slots_.size(), 0);
    }
    shared_error_ = shared_error;
    ++views_;
    opinions_.push_back(
        {other.verdict().choice, std::ranges::min(other.slots_, {}, &Slot::precision).precision});
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        const float scale = other.scale_of(i);
        add_scaled(slots_[i].costs, scale, other.slots_[i].costs);
        for (const std::size_t spot : {highlight_spot, shadow_spot})
            add_scaled(slots_[i].spotted_costs[spot], scale, other.slots_[i].spotted_costs[spot]);
        slots_[i].precision += scale * other.slots_[i].precision;
        best_precisions_[i] = std::max(best_precisions_[i], scale * other.slots_[i].precision);
    }
}

void Evidence::admit_rival(std::span<const int> chosen, std::span<const int> rival, float margin) {
    for (std::size_t i = 0; i < slots_.size(); ++i)
        if (rival[i] != chosen[i])
            for (std::vector<float>* costs : {&slots_[i].costs, &slots_[i].spotted_costs[highlight_spot],
                                              &slots_[i].spotted_costs[shadow_spot]})
                (*costs)[rival[i]] = std::min((*costs)[rival[i]], (*costs)[chosen[i]] + margin);
}

// The variance of a sum of n views is n * (1 + (n - 1) * shared error) times that of one.
float Evidence::scale_of(std::size_t slot) const {
    const float views =
        slots_[slot].precision / std::max(best_precisions_[slot], std::numeric_limits<float>::min());
    return 1 / (1 + std::max(views - 1, 0.0F) * shared_error_);
}

Verdict Evidence::verdict() const {
    // Their pairs hold a few that pass a check digit.
    constexpr std::ptrdiff_t kept_rivals = 12;
    constexpr float certain = std::numeric_limits<float>::max();

    Verdict verdict{.weakest_in_spot = {certain, certain}, .views = views_};
    std::vector<float> margins;
    for (std::size_t i = 0; i < slots_.size(); ++i) {
        const std::vector<float>& costs = slots_[i].costs;
        const auto best = std::ranges::min_element(costs);
        verdict.choice.push_back(static_cast<int>(best - costs.begin()));
        float margin = certain;
        for (auto rival = costs.begin(); rival != costs.end(); ++rival)
            if (rival != best) {
                const Rival& added =
                    verdict.rivals.emplace_back(Rival{(*rival - *best) * scale_of(i), static_cast<int>(i),
                                                      static_cast<int>(rival - costs.begin())});
                margin = std::min(margin, added.margin);
            }

        if (costs.size() == 1)
            continue;
        margins.push_back(margin);
        for (const std::size_t spot : {highlight_spot, shadow_spot})
            verdict.weakest_in_spot[spot] =
                std::min(verdict.weakest_in_spot[spot],
                         lead_of(verdict.choice.back(), slots_[i].spotted_costs[spot]) * scale_of(i));
    }
    const auto kept = std::min(std::ssize(verdict.rivals), kept_rivals);
    std::ranges::partial_sort(verdict.rivals, verdict.rivals.begin() + kept, {}, &Rival::margin);
    verdict.rivals.resize(kept);
    std::ranges::sort(margins);
    margins.resize(std::max(margins.size(), verdict.weakest.size()), certain);
    std::copy_n(margins.begin(), verdict.weakest.size(), verdict.weakest.begin());
    verdict.median_margin = margins[(margins.size() - 1) / 2];
    float weights = std::numeric_limits<float>::min();
    for (const auto& [choice, weight] : opinions_) {
        weights += weight;
        verdict.dissent += choice != verdict.choice ? weight : 0;
    }
    verdict.dissent /= weights;
    return verdict;
}

} // namespace guardbar::fit
