#pragma once

#include "reader/image/box_index.hpp"
#include "reader/judge/rules.hpp"
#include "reader/locate/candidates.hpp"

namespace guardbar::judge {

/// A place in the picture, and what the judge made of it.
struct Finding {
    Corners outline;
    std::optional<content::Value> value; ///< Also one with a wrong check digit.
    Reason reason = Reason::ambiguous;   ///< Why there is no value.
    bool contested = false;              ///< It had two values, which cancelled each other.
    bool reaches_border = false;         ///< Unread stripes go on from it to the edge of the picture.
    float modules = 0;
    float blur_modules = 0; ///< If the fit has measured it.
    bool inverted = false;
    Method method = Method::widths;
    float confidence = 0;
    std::string addon;
    LineTrace trace;
    bool is_matrix = false;
    std::optional<Format> other_format; ///< That of a code which was not asked for.

    void contest() {
        value.reset();
        contested = true;
    }
    bool is_read() const { return value && value->check_ok; }
};

/// The symbols of one picture so far.
class Findings {
public:
    explicit Findings(Rules rules = {}) : rules_(rules) {}

    void add(Finding finding);
    bool empty() const { return findings_.empty(); }
    bool has_value() const;

    /// Of linear codes.
    int reads() const { return reads_; }

    /// Whether a symbol that was read holds the point. The logo of a matrix code may hold one with much
    /// smaller modules.
    bool explain_point(Point point, float module_px) const;

    /// Whether a symbol with a value holds the middle of this line and is nearly as long.
    bool explain_line(Point from, Point to) const;

    /// The share of the candidate, from 0 to 1, that symbols with a value and their surroundings take up.
    float share_explained(const locate::Candidate& candidate) const;

    /// Each symbol once. Of two that overlap, a value beats none and a whole beats its part; two values
    /// for the same bars cancel each other. The picture, if there is one, shows which like symbols are one.
    std::vector<Finding> reconcile(const Pyramid* picture = nullptr) &&;

private:
    Rules rules_;
    std::vector<Finding> findings_;
    BoxIndex index_;
    int reads_ = 0;
};

/// Adds the barcodes that a second look at a picture has found where the first found no value.
void add_second_look(std::vector<Finding> second, std::vector<Finding>& first);

} // namespace guardbar::judge
