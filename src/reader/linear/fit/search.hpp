#pragma once

#include "reader/linear/fit/fitter.hpp"

namespace guardbar::fit {

/// Tries symbologies, lengths, directions and starts on the spans of one band, a stage at a time and the
/// likeliest first, so that the caller can share its work among bands.
class Search {
public:
    /// `first` is the survey of the first span. Its band and the fitter outlive the search.
    Search(const Survey& first, std::span<const Span> spans, Formats formats, Fitter& fitter);

    const Survey& first_survey() const { return first_survey_; }

    bool over() const { return attempts_.empty(); }

    /// Runs the next stage that has anything to try. Returns whether it found a better leader.
    bool advance();

    /// Runs a few more stages. Returns whether one of them found other characters that fit better.
    bool overturns_leader();

    /// The trial that fits best, once advance() has returned true.
    Trial& leader() { return leader_->trial; }

private:
    enum class Stage : std::uint8_t {
        retail,
        cans_and_motion,
        code_128,
        code_39,
        itf,
        other_blur,
        turned_cans,
        sides_of_cans
    };

    struct Attempt {
        Stage stage;
        std::size_t span = 0;
    };

    struct Candidate {
        Survey survey;
        Start start;
        Trial trial;
    };

    void run(Stage stage, const Survey& survey);
    void screen_retail(const Survey& survey);
    void screen_framed(const Survey& survey, Kind kind);

    void screen_variants(std::initializer_list<Start> variants);
    void screen(const Survey& survey, const Layout& layout, const Start& start);
    void screen_both_ways(const Survey& survey, const Layout& layout, Start start = {});
    void screen_longer();
    bool settle_best();
    float standing_of(const Candidate& candidate) const;

    std::vector<Span> spans_;
    Survey first_survey_;
    Formats formats_;
    Fitter* fitter_;
    std::span<const Attempt> attempts_; ///< Those that are left.
    std::vector<Candidate> screened_;
    std::optional<Candidate> leader_;
};

} // namespace guardbar::fit
