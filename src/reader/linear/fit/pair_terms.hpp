#pragma once

#include "reader/linear/fit/model.hpp"

#include <deque>

namespace guardbar::fit {

/// The terms of the search's cost that do not depend on the signal: one for each character, and one for each
/// two neighbours. They are worked out when first needed, and kept for as long as the optics stay the same.
class PairTerms {
public:
    /// `taps` are those of the model's blur.
    void prepare(const Model& model, std::span<const float> taps);

    /// Of each character, at `scale` samples a module, plus `extra`.
    void of_characters(const Alphabet& alphabet, float scale, float extra, float* costs);

    /// Of each tail of `before` with each head of `after`, by tail.
    void of_links(const Alphabet& before, const Alphabet& after, float scale, float* costs);

private:
    /// Terms at one of a ladder of scales; those between are interpolated.
    struct Rung {
        const Alphabet* before; ///< Null for the terms of characters.
        const Alphabet* after;
        int index;
        std::vector<float> costs;
    };

    const std::vector<float>& rung(const Alphabet* before, const Alphabet& after, int index);
    void interpolate(const Alphabet* before, const Alphabet& after, float scale, float extra, float* costs);

    Blur blur_;
    float spread_ = 0;
    float mean_scale_ = 0;
    std::vector<float> coupling_;
    std::deque<Rung> rungs_;
};

} // namespace guardbar::fit
