#pragma once

#include "reader/claims/trace.hpp"
#include "reader/image/box_index.hpp"
#include "reader/linear/runs/row_read.hpp"
#include "reader/locate/candidates.hpp"

namespace guardbar {

/// A place in the picture, and what the stages made of it.
struct Finding {
    Corners outline;
    std::optional<symbology::Value> value; ///< Also one with a wrong check digit.
    Reason reason = Reason::ambiguous;     ///< Why there is no value.
    bool contested = false;                ///< It had two values, which cancelled each other.
    bool reaches_border = false;           ///< Unread stripes go on from it to the edge of the picture.
    float modules = 0;
    float blur_modules = 0; ///< If the fit has measured it.
    bool inverted = false;
    Method method = Method::widths;
    float confidence = 0;
    std::string addon;
    LineTrace trace;

    void contest() {
        value.reset();
        contested = true;
    }
    bool is_read() const { return value && value->check_ok; }
};

/// The symbols of one picture so far.
class Findings {
public:
    void add(Finding finding);

    int reads() const { return reads_; }

    /// Whether a symbol with a value holds the middle of this line and is nearly as long.
    bool explain_line(Point from, Point to) const;

    /// The share of the region, from 0 to 1, that symbols with a value and their surroundings take up.
    float share_explained(const locate::Region& region) const;

    /// Each symbol once. Of two that overlap, a value beats none and a whole beats its part; two values
    /// for the same bars cancel each other.
    std::vector<Finding> reconcile() &&;

private:
    std::vector<Finding> findings_;
    BoxIndex index_;
    int reads_ = 0;
};

} // namespace guardbar
