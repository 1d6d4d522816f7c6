#include "reader/linear/fit/fitter.hpp"

#include "reader/linear/fit/trellis.hpp"

#include <cmath>

namespace guardbar::fit {
namespace {

constexpr int max_rounds = 4;
constexpr int max_swaps = 3;
// A round that leaves more than this share of the misfit is not on the way to the answer.
constexpr float stalled_share = 0.93F;

// The cost of a slip, in units of the noise: the worse the fit, the less a slip proves.
constexpr float stiffness_per_noise = 110;
// Before the noise is known. Blur shrinks what a wrong character costs, so slips must cost less too.
float first_stiffness(const Model& model) {
    constexpr float at_one_module_of_blur = 4.7F;
    return at_one_module_of_blur * samples_per_module / model.blur.sigma;
}

// A challenger is this many times stiffer.
constexpr float challenger_stiffening = 3;
// It is fitted less thoroughly than the trial, so only this share of what it lags by counts against it.
constexpr float share_of_challenger_lag = 0.5F;

float margin_over(const Trial& trial, const Trial& challenger) {
    return share_of_challenger_lag * (challenger.squares - trial.squares) / (2 * trial.noise);
}

// To its expected shape, under some perspective.
void straighten(Model& model) {
    Spline& warp = model.warp;
    const auto points = std::span(warp.points).first(warp.size());
    NormalEquations equations;
    equations.reset(warp.size());
    for (int i = 0; i < warp.size(); ++i)
        equations.add_condition(i, std::array{1.0F}, 0, i == 0 || i + 1 == warp.size() ? 0.1F : 1);
    constexpr float weight_of_straightness = 100;
    equations.add_smoothness(0, model.unexpected_warp(), 3, weight_of_straightness);
    equations.factor();
    std::ranges::transform(points, equations.solve(), points.begin(), std::plus());
}

float work_of_search(const Layout& layout) {
    // About the edges of all the characters that may stand in an EAN-13.
    constexpr float edges_per_step = 700;
    // Pieces have their links again for each shift, which cost as much as this many edges.
    constexpr int edges_per_shift = 30;
    int edges = 0;
    for (const Alphabet* slot : layout.slots)
        edges += slot->size() * slot->runs + (slot->heads.shifts - 1) * edges_per_shift;
    return 1 + static_cast<float>(edges) / (3 * edges_per_step);
}

} // namespace

bool Fitter::choose(Trial& trial, Step step, float stiffness) {
    work_ += work_of_search(trial.model.layout);
    return choose_characters(trial.signal, trial.model, step, stiffness, pairs_);
}

void Fitter::refine(Trial& trial, int steps) {
    constexpr float ean_13_modules = 95;
    // After a step that leaves this share of the squares, the next would gain next to nothing.
    constexpr float converged_share = 0.93F;
    trial.model.lay_out_choice();
    linearization_.measure(trial.signal, trial.model);
    for (int step = 0; step < steps; ++step) {
        work_ += trial.model.layout.modules / ean_13_modules;
        const float before = linearization_.squares();
        linearization_.differentiate(trial.signal, trial.model);
        linearization_.improve(trial.model);
        linearization_.measure(trial.signal, trial.model);
        if (const float share = linearization_.squares() / before;
            share > converged_share && share * converged_share < 1)
            break;
    }
    trial.misfit = linearization_.misfit();
    trial.noise = linearization_.noise();
    trial.squares = linearization_.squares();
}

void Fitter::screen(Trial& trial) {
    choose(trial, Step::half_module, first_stiffness(trial.model));
    refine(trial, 1);
}

void Fitter::settle(Trial& trial) {
    for (int round = 0; round < max_rounds; ++round) {
        const float before = trial.misfit;
        const bool changed = choose(trial, round == 0 ? Step::half_module : Step::quarter_module,
                                    stiffness_per_noise * trial.noise);
        refine(trial, 2);
        if (round > 0 && (!changed || trial.misfit > stalled_share * before))
            break;
    }
}

// A warp that bends by two modules can pass 44 off as 99, which no small change would reveal.
std::optional<Trial> Fitter::challenge(const Trial& trial) {
    Trial rival = trial;
    straighten(rival.model);
    if (!choose(rival, Step::half_module, challenger_stiffening * first_stiffness(rival.model)))
        return std::nullopt;
    refine(rival, 2);
    settle(rival);
    return rival.model.choice != trial.model.choice ? std::optional(std::move(rival)) : std::nullopt;
}

// Weighed one at a time, each character is held in place by the light and the warp that the others have bent
// their way. So the values that would pass the check in its stead are fitted as wholes.
void Fitter::admit_valid_rivals(const Trial& trial, Weighing& weighing) {
    constexpr int steps_to_adapt = 3;
    for (std::vector<int>& choice : near_valid_rivals(trial.model, linearization_, weighing.spots)) {
        Trial rival = trial;
        rival.model.choice = std::move(choice);
        refine(rival, steps_to_adapt);
        const float plain_margin = margin_over(trial, rival);
        linearization_.differentiate(rival.signal, rival.model);
        rival.squares -= Spots(rival.model, linearization_).relief() - weighing.spots.relief();
        // A rival that needs a spot can cast doubt, but cannot win.
        weighing.evidence.admit_rival(trial.model.choice, rival.model.choice,
                                      std::min(plain_margin, std::max(margin_over(trial, rival), 0.0F)));
    }
}

Evidence Fitter::weigh(Trial& trial) {
    std::optional<Trial> rival = challenge(trial);
    if (rival && rival->squares < trial.squares)
        std::swap(trial, *rival);

    for (int swap = 0;; ++swap) {
        linearization_.measure(trial.signal, trial.model);
        linearization_.differentiate(trial.signal, trial.model);
        Weighing weighing = weigh_rivals(trial.signal, trial.model, linearization_);
        work_ += 4 * work_of_search(trial.model.layout);
        if (weighing.better_choice.empty() || swap == max_swaps) {
            if (rival)
                weighing.evidence.admit_rival(trial.model.choice, rival->model.choice,
                                              margin_over(trial, *rival));
            admit_valid_rivals(trial, weighing);
            return std::move(weighing.evidence);
        }
        trial.model.choice = std::move(weighing.better_choice);
        refine(trial, 2);
    }
}

std::vector<float> fitted_light(const Trial& trial) {
    Linearization linearization;
    linearization.measure(trial.signal, trial.model);
    std::vector<float> light;
    for (int i = 0; i < trial.signal.size(); ++i) {
        const float position = static_cast<float>(i) + 0.5F;
        light.push_back(trial.model.white(position) *
                            (1 - trial.model.depth(position) * linearization.blurred_bars()[i]) -
                        trial.model.tone * trial.signal.bend[i]);
    }
    return light;
}

} // namespace guardbar::fit
