#pragma once

#include "reader/image/box_index.hpp"
#include "reader/matrix/finder.hpp"
#include "reader/simd/contrast.hpp"

#include <functional>

namespace guardbar::matrix {

/// Gathers the finders of a picture, dark on light or light on dark, each once. It stops while
/// too many are free, which bounds the work on a pattern of them.
class FinderSearch {
public:
    /// Whether a symbol that has been read holds a point with modules of so many pixels.
    using IsTaken = std::function<bool(Point, float)>;

    /// For those formats. The pyramid outlives this.
    /// Crossings that are no finder may take `allowance` for each pixel that is passed; see finder_at().
    FinderSearch(const Pyramid& pyramid, Formats formats, float allowance, IsTaken is_taken);

    /// Returns whether it has shown a new finder, or a known one better. If it has stopped within that level,
    /// it goes on from there.
    bool search_level(int level);

    /// Whether it has stopped within a level, and enough finders have since been taken for it to go on.
    bool may_go_on() const;

    /// Those that are not taken.
    std::vector<Finder> free_finders(bool have_holes) const;

private:
    bool is_free(const Finder& finder) const;
    std::size_t count_free() const;
    void search_row(int level, int y);
    void try_crossing(int level, int y, std::span<const int, 6> edges, float module, Crossing crossing);
    bool add(const Crossing& crossing);
    Finder* known_at(Point point, bool has_hole);

    const Pyramid& pyramid_;
    bool wants_solid_;
    bool wants_holed_;
    IsTaken is_taken_;
    float allowance_;
    float work_left_ = 0;
    simd::RowContrast contrast_;
    std::vector<int> edges_;
    std::vector<Finder> finders_;
    BoxIndex index_;
    bool has_news_ = false;
    int level_ = -1;
    int next_row_ = 0;
};

} // namespace guardbar::matrix
