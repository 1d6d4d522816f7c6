#pragma once

#include "reader/linear/widths/line_reader.hpp"

namespace guardbar {

/// The scanlines that gave one value.
struct Tally {
    Sighting best; ///< The least doubtful of them.
    int votes = 0;
    int votes_needed = 0;
};

/// The votes of the scanlines that crossed one symbol.
class Ballot {
public:
    void add(Sighting sighting);

    /// The value with the most votes. There is at least one vote.
    const Tally& leader() const { return tallies_.front(); }

    /// Whether the leader has the votes that it needs, and no rival near it.
    bool decided() const;

    /// Whether the leader came from widths so near their ideal, and so unopposed, that it needs no second
    /// opinion.
    bool beyond_doubt() const;

    /// Whether the leader may still be believed if no second opinion can be had.
    bool stands_alone() const;

    bool empty() const { return tallies_.empty(); }
    bool contested() const { return tallies_.size() > 1; }

private:
    std::vector<Tally> tallies_;
};

} // namespace guardbar
