#include "reader/judge/ballot.hpp"

#include <algorithm>

namespace guardbar {
namespace {

// Blur moves edges by the same amount on every scanline. Under this doubt it cannot have moved one by a
// whole module, as a misread takes.
constexpr float max_clean_doubt = 0.5F;
// Twins differ by two modules of ink, and blur that widens narrow bars can add most of that.
constexpr float max_clean_twin_doubt = 0.3F;
// An edge that is 0.4 modules out, or a twin that is a third of the way to the other, must be confirmed.
constexpr float max_lone_doubt = 0.8F;
constexpr float max_lone_twin_doubt = 0.67F;
// The leader needs this many votes for each vote of its nearest rival.
constexpr int lead_over_rival = 3;
// With no check, a rival shows that glare or dirt has made one value of another, and most lines may be wrong.
constexpr int unchecked_lead_over_rival = 10;

} // namespace

void Ballot::add(Sighting sighting) {
    auto tally = std::find_if(tallies_.begin(), tallies_.end(), [&](const Tally& other) {
        return other.best.read.value == sighting.read.value;
    });
    if (tally == tallies_.end()) {
        const int needed = sighting.read.votes_needed;
        tallies_.push_back({std::move(sighting), 1, needed});
        return;
    }
    ++tally->votes;
    tally->votes_needed = std::min(tally->votes_needed, sighting.read.votes_needed);
    if (sighting.read.doubt < tally->best.read.doubt)
        tally->best = std::move(sighting);
    for (; tally != tallies_.begin() && tally->votes > (tally - 1)->votes; --tally)
        std::iter_swap(tally, tally - 1);
}

bool Ballot::decided() const {
    if (empty())
        return false;
    const int rival = contested() ? tallies_[1].votes : 0;
    const int extra = leader().best.read.doubt > max_clean_doubt ? 1 : 0;
    const int lead = lacks_check(leader().best) ? unchecked_lead_over_rival : lead_over_rival;
    return leader().votes >= leader().votes_needed + extra && leader().votes >= lead * rival;
}

bool Ballot::beyond_doubt() const {
    return decided() && !contested() && leader().best.read.doubt <= max_clean_doubt &&
           leader().best.read.twin_doubt <= max_clean_twin_doubt;
}

bool Ballot::stands_alone() const {
    return leader().best.read.doubt <= max_lone_doubt && leader().best.read.twin_doubt <= max_lone_twin_doubt;
}

} // namespace guardbar
