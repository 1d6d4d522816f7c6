#pragma once

#include "reader/linear/fit/pair_terms.hpp"
#include "reader/linear/fit/rivals.hpp"
#include "reader/linear/fit/start.hpp"

namespace guardbar::fit {

/// Improves trials by turns: the best characters for the optics, then the best optics for the characters.
class Fitter {
public:
    /// The first round, after which a trial's misfit shows whether it is worth more.
    void screen(Trial& trial);

    /// Further rounds, until the characters stay the same or the trial is plainly hopeless.
    void settle(Trial& trial);

    /// Gives the trial any rival that fits better, and tells how sure its characters are.
    Evidence weigh(Trial& trial);

    /// The work done so far, in Gauss-Newton steps on an EAN-13. Budgets count this rather than time, so
    /// that results are the same on every machine.
    float work() const { return work_; }
    void add_work(float work) { work_ += work; }

private:
    bool choose(Trial& trial, Step step, float stiffness);
    void refine(Trial& trial, int steps);
    std::optional<Trial> challenge(const Trial& trial);
    void admit_valid_rivals(const Trial& trial, Weighing& weighing);

    Linearization linearization_;
    PairTerms pairs_;
    float work_ = 0;
};

/// The model's light at each sample of the signal.
std::vector<float> fitted_light(const Trial& trial);

} // namespace guardbar::fit
