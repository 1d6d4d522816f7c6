#pragma once

#include "reader/linear/fit/fitter.hpp"
#include "reader/linear/fit/guesses.hpp"

namespace guardbar::fit {

/// Tries symbologies, lengths, directions and starts on the spans of one band, a stage at a time and the
/// likeliest first, so that the caller can share its work among bands.
class Search {
public:
    /// `first` is the modulation of the first span. Its band and the fitter outlive the search.
    Search(const Modulation& first, std::span<const Span> spans, Sought sought, Fitter& fitter);
    Search(const Search&) = delete;
    Search& operator=(const Search&) = delete;

    const Modulation& first_modulation() const { return first_modulation_; }

    bool over() const { return next_attempt_ == attempts.size(); }

    /// The share of its stages that it has been through.
    float progress() const { return static_cast<float>(next_attempt_) / attempts.size(); }

    /// Whether symbologies other than the common ones are still to be tried.
    bool may_guess() const { return !sought_.formats.empty() && (!has_guessed_ || !guesses_.empty()); }

    /// Runs the next stage that has anything to try. Returns whether it found a better leader.
    bool advance();

    bool has_leader() const { return leader_ != nullptr; }

    /// The trial that fits best.
    Trial& leader() { return leader_->trial; }

private:
    enum class Stage : std::uint8_t {
        common,
        promising_guesses,
        guesses,
        bent,
        moved_ends,
        cans_and_motion,
        other_blur,
        turned_cans,
        sides_of_cans
    };

    struct Attempt {
        Stage stage;
        std::size_t span = 0;
    };
    static const std::array<Attempt, 13> attempts; ///< In the order in which they are made.

    struct Screened {
        Modulation modulation;
        Start start;
        Trial trial;
    };

    void run(const Attempt& attempt, const Modulation& modulation);
    void screen_common(const Modulation& modulation);
    void screen_moved_ends(const Modulation& modulation);
    void screen_bent(const Modulation& modulation);
    void screen_guesses(float min_score);
    void screen_variants(std::initializer_list<Start> variants);
    void screen(const Modulation& modulation, const Layout& layout, const Start& start);
    void screen_both_ways(const Modulation& modulation, const Layout& layout, Start start = {});
    void screen_longer();
    void turn_leader_round();
    bool settle_best();
    float standing_of(const Screened& screened) const;

    std::vector<Span> spans_;
    Modulation first_modulation_;
    Sought sought_;
    bool has_guessed_ = false;
    Fitter* fitter_;
    std::vector<Guess> guesses_; ///< Those that have not been tried, the best last.
    std::size_t next_attempt_ = 0;
    std::vector<Screened> screened_;
    std::optional<Screened> best_common_; ///< The best trial of a common layout,
    std::optional<Screened> best_other_;  ///< and of any other.
    Screened* leader_ = nullptr;          ///< The better of the two.
};

} // namespace guardbar::fit
