#include "reader/judge/findings.hpp"

#include "reader/locate/outline.hpp"

#include <algorithm>

namespace guardbar::judge {
namespace {

// A read shorter than this share of another across the same bars is a part of it.
constexpr float min_whole_length = 0.85F;
// Glare or a fold may cut a symbol into an upper and a lower piece. Two labels, one above the other, have
// their digits between them, or make a stack that is taller than any one symbol.
constexpr float max_split_gap_modules = 10;
constexpr float max_joined_height_to_length = 0.8F;
// A UPC-E of standard size is higher than that.
constexpr float max_joined_height_modules = 78;
// A scratch along all of the bars leaves a gap of up to so many modules, however tall they are.
constexpr float max_scratch_modules = 4;
constexpr float max_split_offset_modules = 4;
// A band that only grazes the ends of the bars reads them, and gets an outline no higher than this beside
// them.
constexpr float max_sliver_modules = 4;
// A candidate reaches this far past the bars, as a share of the outline: digits, and the windows' own size.
constexpr float surroundings = 1.3F;

float length_of(const Corners& outline) {
    return (length(outline[1] - outline[0]) + length(outline[2] - outline[3])) / 2;
}

Corners enlarged(Corners outline, float factor) {
    const Point middle = centre(outline);
    for (Point& corner : outline)
        corner = middle + (corner - middle) * factor;
    return outline;
}

Corners with_surroundings(const Finding& finding) {
    return finding.is_matrix ? finding.outline : enlarged(finding.outline, surroundings);
}

bool overlap(const Finding& a, const Finding& b) {
    return contains(a.outline, centre(b.outline)) || contains(b.outline, centre(a.outline));
}

// The outline of both, if they are pieces of one symbol.
std::optional<Corners> join_pieces(const Finding& a, const Finding& b, const Pyramid* picture) {
    const Point along = unit(a.outline[1] - a.outline[0]);
    const Point down = unit(a.outline[3] + a.outline[2] - a.outline[0] - a.outline[1]);
    const Point apart = centre(b.outline) - centre(a.outline);
    if (dot(along, b.outline[1] - b.outline[0]) < 0)
        return overlap(a, b) ? std::optional(a.outline) : std::nullopt;
    const auto depth = [&](const Corners& outline, int first) {
        return cross(along, outline[first] + outline[first + 1]) / 2;
    };
    const Corners& upper = depth(a.outline, 0) < depth(b.outline, 0) ? a.outline : b.outline;
    const Corners& lower = depth(a.outline, 2) > depth(b.outline, 2) ? a.outline : b.outline;
    const float size = length_of(a.outline);
    const float module = size / a.modules;
    const float gap = std::max(depth(a.outline, 0), depth(b.outline, 0)) -
                      std::min(depth(a.outline, 2), depth(b.outline, 2));
    const bool in_line =
        std::abs(cross(down, apart)) < max_split_offset_modules * module + 0.15F * length(apart);
    const auto is_sliver = [&](const Corners& outline) {
        return depth(outline, 2) - depth(outline, 0) < max_sliver_modules * module;
    };
    const bool compact = depth(lower, 2) - depth(upper, 0) < std::max(max_joined_height_to_length * size,
                                                                      max_joined_height_modules * module) ||
                         is_sliver(a.outline) || is_sliver(b.outline);
    // Glare may part them more widely, but seldom along all of the bars.
    const auto are_bridged = [&] {
        return picture != nullptr && locate::bars_run_between(*picture, a.outline, b.outline, a.modules);
    };
    if (overlap(a, b) || (in_line && (gap < max_scratch_modules * module ||
                                      (compact && (gap < max_split_gap_modules * module || are_bridged())))))
        return Corners{upper[0], upper[1], lower[2], lower[3]};
    return std::nullopt;
}

bool absorb_piece(Finding& kept, const Finding& other, const Pyramid* picture = nullptr) {
    const std::optional<Corners> joined = kept.value && kept.value == other.value && !kept.is_matrix
                                              ? join_pieces(kept, other, picture)
                                              : std::nullopt;
    if (joined) {
        kept.outline = *joined;
        kept.addon = kept.addon.empty() ? other.addon : kept.addon;
    }
    return joined.has_value();
}

// Whether `kept`, which ranks first, leaves nothing of `other` to report.
bool absorb(Finding& kept, const Finding& other, Rules rules) {
    // Its own correction vouches for a matrix code, and its logo may hold another code.
    if (other.value && (kept.is_matrix || other.is_matrix))
        return kept.value == other.value && overlap(kept, other);
    if (kept.value && kept.value == other.value)
        return absorb_piece(kept, other);
    if (!other.value) {
        const bool same =
            overlap(kept, other) || contains(enlarged(kept.outline, surroundings), centre(other.outline));
        kept.reaches_border = kept.reaches_border || (same && other.reaches_border);
        // A fit that was refused may have covered only a part of the bars.
        if (same && !kept.value && !kept.is_matrix &&
            length_of(kept.outline) < min_whole_length * length_of(other.outline))
            kept.outline = other.outline;
        return same;
    }
    if (!overlap(kept, other))
        return false;
    if (length_of(other.outline) < min_whole_length * length_of(kept.outline))
        return rules.refuse(Rule::whole_beats_part, true);
    // A misprint of many more modules shows that the read is only a part of its bars.
    if (rules.refuse(Rule::one_value, other.is_read()) ||
        rules.refuse(Rule::whole_beats_part, kept.modules < min_whole_length * other.modules))
        kept.contest();
    return true;
}

template <typename Absorbs>
std::vector<Finding> unabsorbed(std::vector<Finding> findings, Absorbs absorbs) {
    std::vector<Finding> kept;
    BoxIndex index;
    for (Finding& finding : findings) {
        const std::span<const int> near = index.near(centre(finding.outline));
        if (std::any_of(near.begin(), near.end(), [&](int i) { return absorbs(kept[i], finding); }))
            continue;
        const Point reach{length_of(finding.outline), length_of(finding.outline)};
        const Point middle = centre(finding.outline);
        index.add(static_cast<int>(kept.size()),
                  {middle - reach, middle - reach, middle + reach, middle + reach});
        kept.push_back(std::move(finding));
    }
    return kept;
}

} // namespace

void Findings::add(Finding finding) {
    reads_ += finding.is_read() && !finding.is_matrix ? 1 : 0;
    if (finding.value)
        index_.add(static_cast<int>(findings_.size()), with_surroundings(finding));
    findings_.push_back(std::move(finding));
}

bool Findings::has_value() const {
    return std::ranges::any_of(findings_, [](const Finding& finding) { return finding.value.has_value(); });
}

bool Findings::explain_line(Point from, Point to) const {
    const Point middle = (from + to) * 0.5F;
    const std::span<const int> near = index_.near(middle);
    return std::any_of(near.begin(), near.end(), [&](int i) {
        return contains(findings_[i].outline, middle) &&
               length_of(findings_[i].outline) >= min_whole_length * length(to - from);
    });
}

bool Findings::explain_point(Point point, float module_px) const {
    constexpr float min_share_of_module = 0.35F;
    return std::ranges::any_of(index_.near(point), [&](int i) {
        const Finding& known = findings_[i];
        return contains(known.outline, point) &&
               (!known.is_matrix ||
                module_px * known.modules > min_share_of_module * length_of(known.outline));
    });
}

float Findings::share_explained(const locate::Candidate& candidate) const {
    return locate::share_where(candidate, [&](Point point) {
        const std::span<const int> near = index_.near(point);
        return std::any_of(near.begin(), near.end(),
                           [&](int i) { return contains(with_surroundings(findings_[i]), point); });
    });
}

std::vector<Finding> Findings::reconcile(const Pyramid* picture) && {
    const auto rank = [](const Finding& finding) {
        return std::tuple(finding.is_read(), finding.value.has_value(), finding.other_format.has_value(),
                          finding.is_matrix, finding.modules > 0, length_of(finding.outline));
    };
    std::stable_sort(findings_.begin(), findings_.end(),
                     [&](const Finding& a, const Finding& b) { return rank(a) > rank(b); });
    // An upper and a lower piece meet only once one of them has taken in the middle.
    const auto absorbs = [&](Finding& kept, const Finding& other) { return absorb(kept, other, rules_); };
    return unabsorbed(unabsorbed(std::move(findings_), absorbs), [&](Finding& kept, const Finding& other) {
        return absorb_piece(kept, other, picture);
    });
}

void add_second_look(std::vector<Finding> second, std::vector<Finding>& first) {
    for (Finding& found : second) {
        const auto is_there = [&](const Finding& other) { return overlap(found, other); };
        if (!found.is_read() ||
            std::ranges::any_of(first, [&](const Finding& other) { return other.value && is_there(other); }))
            continue;
        std::erase_if(first, is_there);
        first.push_back(std::move(found));
    }
}

} // namespace guardbar::judge
