#include "reader/matrix/finder_search.hpp"

#include <algorithm>
#include <utility>

namespace guardbar::matrix {
namespace {

// Each free finder costs time in every proposal, so a larger sheet of symbols is read a part at a time.
constexpr std::size_t max_free_finders = 1500;
// In the pixels of a level. Larger modules are found at the next one, and smaller ones at the last.
constexpr float min_module_px = 1.3F;
constexpr float max_module_px = 7;
// Every finder's centre of 3 modules holds one row in so many, and small pictures can afford more.
constexpr int usual_row_step = 3;
constexpr int small_picture_px = 1 << 19;

// A finder that is less like a drawn one than this may show better in another row or level.
constexpr float ample_likeness = 0.88F;

/// The grey levels by which a module must stand out. Halving takes the noise away.
int margin_at(int level) {
    return level == 0 ? 5 : level == 1 ? 3 : 2;
}

/// The pixels of a module, if six edges are those of runs of 1, 1, 3, 1 and 1.
std::optional<float> module_of(std::span<const int, 6> edges) {
    constexpr float tolerance_modules = 0.6F;
    constexpr float tolerance_px = 0.6F;
    const int centre = edges[3] - edges[2];
    if (centre <= edges[2] - edges[1] || centre <= edges[4] - edges[3] || centre <= edges[1] - edges[0] ||
        centre <= edges[5] - edges[4])
        return std::nullopt;
    // From edge to like edge, which ink spread leaves unchanged.
    const float module = static_cast<float>(edges[5] + edges[4] - edges[1] - edges[0]) / 12;
    const auto is_about = [&](int first, float modules) {
        return std::abs(static_cast<float>(edges[first + 2] - edges[first]) - modules * module) <
               tolerance_modules * module + tolerance_px;
    };
    return is_about(0, 2) && is_about(1, 4) && is_about(2, 4) && is_about(3, 2) ? std::optional(module)
                                                                                : std::nullopt;
}

/// The same, if eight edges are those of runs of 1, 1, 1, 1 or 2, 1, 1 and 1, as in a row through the middle
/// of a bullseye or beside it.
std::optional<float> bullseye_module_of(std::span<const int, 8> edges) {
    constexpr float tolerance_modules = 0.5F;
    constexpr float tolerance_px = 0.6F;
    const std::array pairs = {edges[2] - edges[0], edges[3] - edges[1], edges[6] - edges[4],
                              edges[7] - edges[5]};
    const float module = static_cast<float>(pairs[0] + pairs[1] + pairs[2] + pairs[3]) / 8;
    const float tolerance = tolerance_modules * module + tolerance_px;
    const auto is_even = [&](int pair) {
        return std::abs(static_cast<float>(pair) - 2 * module) < tolerance;
    };
    return std::ranges::all_of(pairs, is_even) &&
                   static_cast<float>(edges[4] - edges[3]) < 2 * module + tolerance
               ? std::optional(module)
               : std::nullopt;
}

} // namespace

FinderSearch::FinderSearch(const Pyramid& pyramid, Formats formats, float allowance, IsTaken is_taken)
    : pyramid_(pyramid), wants_solid_(formats.intersects(Format::qr_code | Format::micro_qr_code)),
      wants_holed_(formats.contains(Format::aztec)), is_taken_(std::move(is_taken)), allowance_(allowance) {}

bool FinderSearch::search_level(int level) {
    const Plane& plane = pyramid_.plane(level);
    const int step = plane.height < small_picture_px / plane.width ? usual_row_step - 1 : usual_row_step;
    has_news_ = false;
    // A symbol's own data has many false crossings, and draws on what the plain rows before it have saved. A
    // texture has them all over, and is searched only here and there.
    constexpr float max_saved_pixels = 60'000;
    work_left_ = allowance_ * max_saved_pixels;
    next_row_ = std::exchange(level_, level) == level ? next_row_ : step;
    const std::size_t most = max_free_finders + finders_.size() - count_free();
    for (; next_row_ < plane.height && finders_.size() < most && (wants_solid_ || wants_holed_);
         next_row_ += step) {
        work_left_ = std::min(work_left_ + allowance_ * static_cast<float>(step * plane.width),
                              allowance_ * max_saved_pixels);
        if (work_left_ > 0)
            search_row(level, next_row_);
    }
    return has_news_;
}

bool FinderSearch::is_free(const Finder& finder) const {
    return !is_taken_(finder.view.middle, length(finder.view.right));
}

std::size_t FinderSearch::count_free() const {
    return static_cast<std::size_t>(
        std::ranges::count_if(finders_, [&](const Finder& finder) { return is_free(finder); }));
}

bool FinderSearch::may_go_on() const {
    return has_news_ && next_row_ < pyramid_.plane(level_).height && count_free() < max_free_finders / 2;
}

std::vector<Finder> FinderSearch::free_finders(bool have_holes) const {
    std::vector<Finder> found;
    std::ranges::copy_if(finders_, std::back_inserter(found), [&](const Finder& finder) {
        return finder.has_hole == have_holes && is_free(finder);
    });
    return found;
}

// A run lasts until a pixel is clearly of the other colour, so noise on plain paper makes none.
void FinderSearch::search_row(int level, int y) {
    const Plane& plane = pyramid_.plane(level);
    contrast_.measure(plane, y, margin_at(level));
    const int first_dark = contrast_.next(true, 0);
    const int first_light = contrast_.next(false, 0);
    bool dark = first_dark < first_light;
    edges_.assign(1, std::min(first_dark, first_light));
    for (; edges_.back() < plane.width; dark = !dark) {
        edges_.push_back(contrast_.next(!dark, edges_.back()));
        const std::optional<float> solid =
            edges_.size() >= 6 ? module_of(std::span(edges_).last<6>()) : std::nullopt;
        if (solid && wants_solid_)
            try_crossing(level, y, std::span(edges_).last<6>(), *solid,
                         {.inverted = !dark, .has_hole = false});
        if (solid && wants_holed_)
            try_crossing(level, y, std::span(edges_).last<6>(), *solid,
                         {.inverted = !dark, .has_hole = true});
        if (wants_holed_ && edges_.size() >= 8)
            if (const auto edges = std::span(edges_).last<8>(); const auto module = bullseye_module_of(edges))
                try_crossing(level, y, edges.subspan<1, 6>(), *module, {.inverted = dark, .has_hole = true});
    }
}

/// `crossing.inverted` is whether the first of the five runs is light.
void FinderSearch::try_crossing(int level, int y, std::span<const int, 6> edges, float module,
                                Crossing crossing) {
    if (module > max_module_px || (level > 0 && module < min_module_px))
        return;
    const auto pixel = static_cast<float>(1 << level);
    crossing.middle = Point{static_cast<float>(edges[1] + edges[2] + edges[3] + edges[4]) / 4,
                            static_cast<float>(y) + 0.5F} *
                      pixel;
    if (is_taken_(crossing.middle, module * pixel))
        return;
    if (const Finder* known = known_at(crossing.middle, crossing.has_hole);
        known != nullptr && known->likeness > ample_likeness)
        return;
    const std::uint8_t* row = pyramid_.plane(level).row(y);
    const auto extreme_of = [&](int run) {
        const auto [darkest, lightest] =
            std::ranges::minmax(std::span(row + edges[run], row + edges[run + 1]));
        return static_cast<float>((run % 2 == 0) == crossing.inverted ? lightest : darkest);
    };
    crossing.threshold = (extreme_of(0) + extreme_of(1) + extreme_of(3) + extreme_of(4)) / 4;
    crossing.level = level;
    crossing.module_px = module * pixel;
    if (!crossing.has_hole) {
        add(crossing);
        return;
    }
    // The middle run is either the hole, or the ring around it.
    constexpr float min_ring_modules = 1.4F;
    const bool may_be_ring = static_cast<float>(edges[3] - edges[2]) > min_ring_modules * module;
    for (const float away : {-1.0F, 1.0F}) {
        Crossing beside = crossing;
        beside.middle.y += away * crossing.module_px;
        if (may_be_ring && add(beside))
            return;
    }
    constexpr float max_hole_modules = 2;
    crossing.inverted = !crossing.inverted;
    if (static_cast<float>(edges[3] - edges[2]) < max_hole_modules * module)
        add(crossing);
}

bool FinderSearch::add(const Crossing& crossing) {
    float work = 0;
    const std::optional<Finder> finder = finder_at(pyramid_, crossing, work);
    if (!finder) {
        work_left_ -= work;
        return false;
    }
    const View& view = finder->view;
    if (Finder* known = known_at(view.middle, crossing.has_hole)) {
        // A gain under this does not make it worth trying again.
        constexpr float telling_gain = 0.03F;
        has_news_ |= finder->likeness > known->likeness + telling_gain;
        *known = std::ranges::max(*known, *finder, {}, &Finder::likeness);
        return true;
    }
    index_.add(static_cast<int>(finders_.size()),
               {view.at({-2, -2}), view.at({2, -2}), view.at({2, 2}), view.at({-2, 2})});
    finders_.push_back(*finder);
    has_news_ = true;
    return true;
}

Finder* FinderSearch::known_at(Point point, bool has_hole) {
    constexpr float centre_modules = 2;
    for (const int i : index_.near(point))
        if (finders_[i].has_hole == has_hole && length(finders_[i].view.place_of(point)) < centre_modules)
            return &finders_[i];
    return nullptr;
}

} // namespace guardbar::matrix
