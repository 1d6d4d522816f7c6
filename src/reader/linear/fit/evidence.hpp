#pragma once

#include "reader/linear/fit/layout.hpp"

namespace guardbar::fit {

/// For a narrow highlight and for a narrow shadow; see Spots.
template <typename Value>
using PerSpot = std::array<Value, 2>;
inline constexpr std::size_t highlight_spot = 0;
inline constexpr std::size_t shadow_spot = 1;

/// Another character for one slot, and how much less likely it is than the chosen one.
struct Rival {
    float margin;
    int slot;
    int character;
};

/// The likeliest characters, and how sure they are. Margins are natural logarithms of likelihood ratios.
struct Verdict {
    std::vector<int> choice;
    std::array<float, 3> weakest{}; ///< The least margins of the slots' characters over their nearest rivals.
    float median_margin = 0;
    /// The least margin if there may be a spot; negative if a rival then wins.
    PerSpot<float> weakest_in_spot{};
    std::vector<Rival> rivals; ///< The nearest few of all slots, the nearest first.
    float dissent = 0;         ///< The share of the views that choose otherwise, each by its precision.
    int views = 1;
};

// Bands of one photo share the flaws of the print and of the lens.
inline constexpr float shared_error_of_bands = 0.35F;

/// How unlikely each character is in each slot, by one or more views of a symbol.
class Evidence {
public:
    /// One view of one slot. `precision` is the reciprocal of the noise there.
    struct Slot {
        std::vector<float> costs;
        float precision = 0;
        PerSpot<std::vector<float>> spotted_costs = {costs, costs}; ///< If there may be a spot on the slot.
    };

    Evidence() = default;
    explicit Evidence(std::vector<Slot> slots);

    bool empty() const { return slots_.empty(); }

    /// Adds another view of the same slots. Views that share this much of their errors, from 0 to 1, count
    /// for less than their sum.
    void add(const Evidence& other, float shared_error);

    /// Takes note of a whole other choice that is only `margin` less likely than `chosen`. For a single view.
    void admit_rival(std::span<const int> chosen, std::span<const int> rival, float margin);

    Verdict verdict() const;

private:
    /// What one view chose by itself.
    struct Opinion {
        std::vector<int> choice;
        float weight;
    };

    /// Of the views' mean costs, weighted by precision, and how many views' worth of it is independent.
    float scale_of(std::size_t slot) const;

    std::vector<Slot> slots_;
    std::vector<float> best_precisions_;
    std::vector<Opinion> opinions_;
    float shared_error_ = 0;
    int views_ = 0;
};

} // namespace guardbar::fit
