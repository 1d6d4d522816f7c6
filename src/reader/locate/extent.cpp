#include "reader/locate/extent.hpp"

#include "reader/locate/outline.hpp"

#include <algorithm>

namespace guardbar::locate {
namespace {

// In modules: across the widest gap that an outline may leap, and far enough into the next row to know it.
constexpr float neighbour_reach_modules = 9;
// Places along a cut at which it is tested.
constexpr int tested_places = 9;
// What lies beyond this share of a band's height from its middle is too little to change a character.
constexpr float weighty_share_of_band = 0.35F;
// An outline that is lower than this, in modules, was hardly followed at all.
constexpr float max_unfollowed_modules = 6;

Point along(const Cut& cut, int place) {
    return cut.from + (cut.to - cut.from) * (static_cast<float>(place) / (tested_places - 1));
}

/// How many of the places of a cut lie in each row.
std::vector<int> places_in_rows(const Rows& rows, const Cut& cut) {
    std::vector<int> places(rows.size());
    for (int place = 0; place < tested_places; ++place)
        if (const std::optional<int> row = rows.row_at(along(cut, place)))
            ++places[*row];
    return places;
}

} // namespace

Extent::Extent(const Pyramid& pyramid, const Cut& cut, float modules, float band)
    : outline_(trace_outline(pyramid, cut, modules, band)) {
    const float module = length(cut.to - cut.from) / modules;
    is_aslant_ =
        length(outline_[3] + outline_[2] - outline_[0] - outline_[1]) / 2 < max_unfollowed_modules * module &&
        crosses_aslant(pyramid, cut, modules);
    Rows rows(pyramid, outline_, modules, std::max(neighbour_reach_modules, band / (2 * module)));
    if (rows.size() < 2)
        return;
    // A cut in a gap has read the blur of the nearest row.
    std::vector<int> places;
    for (const float offset : {0.0F, 2.0F, -2.0F}) {
        const Point shift = cut.bars_at_from * (offset * module);
        places = places_in_rows(rows, {cut.from + shift, cut.to + shift});
        if (std::ranges::max(places) > 0)
            break;
    }
    row_ = static_cast<int>(std::ranges::max_element(places) - places.begin());
    rows_ = std::move(rows);
    const auto strays = [&] {
        for (int place = 0; place < tested_places; ++place)
            if (!holds(cut_through(outline_, static_cast<float>(place) / (tested_places - 1), 0), 0))
                return true;
        return false;
    };
    // Text beside a lone symbol is a row too. There the traced outline is the better, as it follows each end.
    if (!holds(cut, band) || strays())
        outline_ = rows_->straight_part(row_).value_or(outline_);
}

bool Extent::holds(const Cut& cut, float band) const {
    for (int place = 0; rows_ && place < tested_places; ++place) {
        const Point point = along(cut, place);
        for (const float share : {-weighty_share_of_band, weighty_share_of_band})
            if (rows_->row_at(point + cut.bars_at(point) * (share * band)).value_or(row_) != row_)
                return false;
    }
    return true;
}

std::vector<Corners> Extent::neighbours() const {
    std::vector<Corners> outlines;
    for (int row = 0; rows_ && row < rows_->size(); ++row)
        if (const std::optional<Corners> outline = rows_->straight_part(row); outline && row != row_)
            outlines.push_back(*outline);
    return outlines;
}

} // namespace guardbar::locate
