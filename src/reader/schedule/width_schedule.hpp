#pragma once

#include "reader/linear/stacked/stacked.hpp"
#include "reader/locate/probe.hpp"
#include "reader/schedule/workspace.hpp"

#include <deque>
#include <utility>

namespace guardbar::schedule {

/// Chooses the scanlines across candidates. The first line that claims a symbol shows where it is, and
/// further lines within its outline vote.
class WidthSchedule {
public:
    explicit WidthSchedule(Workspace& work);

    /// Whether symbols that have been read take up most of a candidate.
    bool is_settled(const locate::Candidate& candidate) const;

    /// Runs a candidate's scanlines `first` up to `last`, fewer if it is small or soon settled.
    void run_lines(const locate::Candidate& candidate, int first, int last);

    /// Runs a few tall bands, in which grain averages out, and sharpens some of them.
    void run_bands(const locate::Candidate& candidate, const locate::Probe& seen);

    /// The rows that were seen above and below symbols since the last call.
    std::vector<Corners> take_neighbours() { return std::exchange(neighbours_, {}); }

    /// The middle scanline of a candidate, for showing to a person.
    LineTrace trace_of(const locate::Candidate& candidate);

private:
    struct OpenSymbol {
        judge::Symbol symbol;
        bool closed = false;
    };

    Sampling sampling_for(const locate::Candidate& candidate) const;
    std::vector<Claim> claims_on(const Cut& cut, const LineStyle& style);
    bool run_line(const locate::Candidate& candidate, int index);
    bool hear_all(std::vector<Claim> claims, const LineStyle& style);
    OpenSymbol* symbol_at(const Cut& cut);
    void hear(Claim claim, const LineStyle& style);
    void gather_votes(judge::Symbol& symbol, LineStyle style, float modules);
    void close_if_decided(OpenSymbol& open);

    Workspace& work_;
    Scanline line_;
    stacked::StackReader stacks_;
    std::deque<OpenSymbol> symbols_;
    BoxIndex symbol_index_;
    std::vector<Corners> neighbours_;
};

} // namespace guardbar::schedule
