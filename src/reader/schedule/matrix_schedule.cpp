#include "reader/schedule/matrix_schedule.hpp"

#include "reader/matrix/aztec/layouts.hpp"
#include "reader/matrix/data_matrix/layouts.hpp"
#include "reader/matrix/finder_search.hpp"
#include "reader/matrix/pdf417/symbol_search.hpp"
#include "reader/matrix/qr/layouts.hpp"

#include <set>
#include <utility>

namespace guardbar::schedule {
namespace {

using Candidates = std::vector<matrix::Candidate>;

// The work that may read nothing, for each symbology's sharp attempts and for undoing blur; see
// Search::work(). Large pictures hold more false places, and each gets a share by its pixels.
constexpr float sharp_budget = 60'000;
constexpr float sharp_budget_per_pixel = 0.15F;
constexpr float blurred_budget = 600'000;
constexpr float blurred_budget_per_read = 150'000;
constexpr float budget_factor_at_max = 8;
constexpr float budget_factor_for_notice = 0.05F;
// See FinderSearch. A sheet of symbols stays under the first, and one symbol under the second.
constexpr float finder_allowance = 0.2F;
constexpr float finder_allowance_for_notice = 0.03F;
// By Search::agreement(): what is worth undoing blur for, and what is surely a symbol.
constexpr float min_promising_agreement = 0.18F;
constexpr float min_sure_agreement = 0.65F;
// So many of the best failures are kept for undoing blur.
constexpr std::size_t max_kept_searches = 128;

/// What a search is for.
enum class Aim : std::uint8_t {
    read,
    notice, ///< It ends at the first symbol, and takes no value.
};

class MatrixSchedule {
public:
    MatrixSchedule(Workspace& work, const Pyramid& pyramid, Formats formats, Aim aim)
        : work_(work), pyramid_(pyramid), formats_(formats), aim_(aim),
          budget_factor_(aim == Aim::notice                   ? budget_factor_for_notice
                         : work.options.effort == Effort::max ? budget_factor_at_max
                                                              : 1),
          finders_(pyramid, formats,
                   aim == Aim::notice ? finder_allowance_for_notice : finder_allowance * budget_factor_,
                   std::bind_front(&judge::Findings::explain_point, &work.judge.findings())) {}

    // Coarse levels are cheap, and what they have read is not searched again.
    void run(int finest_level) {
        if (wants(Format::data_matrix) && &pyramid_ == &work_.pyramid)
            try_sharp(data_matrix::candidates_filling(pyramid_), pyramid_.levels() - 1);
        for (int level = pyramid_.levels() - 1; level >= finest_level && !has_noticed_; --level)
            search_level(level);
        if (wants(Format::micro_qr_code))
            try_sharp(qr::candidates_of(pyramid_, qr::propose_singles(finders_.free_finders(false))),
                      finest_level);
        try_blurred();
        // A symbol that has three finders also has three pairs of them, so these wait until blur has been
        // undone.
        if (wants(Format::qr_code))
            try_sharp(qr::candidates_of(pyramid_, qr::propose_pairs(finders_.free_finders(false))),
                      finest_level);
        try_blurred();
        report_unread();
    }

private:
    struct Failure {
        matrix::Candidate candidate;
        std::unique_ptr<matrix::Search> search;
        bool was_deblurred = false;
    };

    bool wants(Formats formats) const { return formats_.intersects(formats) && !has_noticed_; }

    void search_level(int level) {
        bool has_new_finders = false;
        std::optional<std::vector<matrix::FoundSide>> sides;
        const Workers workers = pyramid_.workers_for(level);
        const auto wants_sides = [&] { return wants(Format::data_matrix | Format::pdf417); };
        // Neither search needs the other, and they only read what has been found so far.
        workers.run(workers.count > 1 && wants_sides() ? 2 : 1, [&](std::ptrdiff_t task) {
            if (task == 0)
                has_new_finders = finders_.search_level(level);
            else
                sides = matrix::find_sides(pyramid_, level);
        });
        for (; has_new_finders;
             has_new_finders = !has_noticed_ && finders_.may_go_on() && finders_.search_level(level))
            try_finders(level);
        if (wants_sides())
            try_sides(sides ? std::move(*sides) : matrix::find_sides(pyramid_, level), level);
    }

    void try_finders(int level) {
        if (wants(Format::qr_code))
            try_sharp(qr::candidates_of(pyramid_, qr::propose_triples(finders_.free_finders(false))), level);
        if (wants(Format::aztec))
            try_sharp(aztec::candidates_of(pyramid_, finders_.free_finders(true)), level);
    }

    void try_sides(std::vector<matrix::FoundSide> sides, int level) {
        std::erase_if(sides, [&](const matrix::FoundSide& found) {
            return work_.judge.findings().explain_point(found.side.at(0.5F), found.side.size());
        });
        // A code that someone aims at has some of the longest sides.
        constexpr std::size_t max_sides_for_notice = 40;
        if (aim_ == Aim::notice && sides.size() > max_sides_for_notice) {
            std::ranges::nth_element(sides, sides.begin() + max_sides_for_notice, std::greater(),
                                     [](const matrix::FoundSide& found) { return found.side.size(); });
            sides.resize(max_sides_for_notice);
        }
        if (wants(Format::pdf417))
            try_sharp(pdf417::candidates_of(pyramid_, level, sides), level);
        if (wants(Format::data_matrix))
            try_sharp(data_matrix::candidates_of(pyramid_, level, sides), level);
    }

    void report_unread() {
        for (const Failure& failure : failures_)
            if (!has_noticed_ && failure.search->agreement() > min_sure_agreement &&
                !is_explained(failure.candidate)) {
                work_.judge.add(failure.search->unread());
                has_noticed_ = aim_ == Aim::notice;
                if (work_.tracing())
                    work_.trace->grids.push_back(failure.search->trace());
            }
    }

    bool is_explained(const matrix::Candidate& candidate) const {
        return std::ranges::any_of(candidate.marks, [&](Point mark) {
            return work_.judge.findings().explain_point(mark, candidate.module_px);
        });
    }

    /// Whether no candidate so far has had exactly these marks. It is remembered.
    bool is_new(const matrix::Candidate& candidate) {
        std::vector<float> key = {candidate.module_px};
        for (const Point mark : candidate.marks)
            key.insert(key.end(), {mark.x, mark.y});
        return !candidate.may_recur || tried_.insert(std::move(key)).second;
    }

    bool hear(MatrixClaim claim) {
        if (work_.tracing() && aim_ == Aim::read)
            heard_ = {.format = claim.value.format,
                      .text = claim.value.text,
                      .method = claim.method,
                      .changes = claim.changes,
                      .risk = claim.risk};
        if (aim_ == Aim::read)
            return work_.judge.hear(std::move(claim));
        has_noticed_ = !judge::broken_rule(claim);
        if (has_noticed_)
            work_.judge.add(UnreadMatrix{claim.value.format, claim.outline, claim.modules});
        return has_noticed_;
    }

    /// Returns whether a claim was believed.
    bool attempt(matrix::Search& search, bool (matrix::Search::*read)(const matrix::Hear&)) {
        if (!(search.*read)(std::bind_front(&MatrixSchedule::hear, this)))
            return false;
        if (heard_) {
            const GridTrace seen = search.trace();
            GridTrace& trace = work_.trace->grids.emplace_back(std::move(*heard_));
            std::tie(trace.columns, trace.rows, trace.places, trace.darkness) =
                std::tie(seen.columns, seen.rows, seen.places, seen.darkness);
        }
        return true;
    }

    // Each level has a budget of its own, so that coarse clutter cannot starve small symbols.
    void try_sharp(Candidates candidates, int level) {
        const Plane& plane = pyramid_.plane(level);
        float budget =
            budget_factor_ * (sharp_budget + sharp_budget_per_pixel * static_cast<float>(plane.width) *
                                                 static_cast<float>(plane.height));
        for (matrix::Candidate& candidate : candidates) {
            if (budget <= 0 || has_noticed_)
                break;
            if (is_explained(candidate) || !is_new(candidate))
                continue;
            std::unique_ptr<matrix::Search> search = candidate.start();
            if (attempt(*search, &matrix::Search::read_sharp))
                continue;
            budget -= search->work();
            if (search->agreement() > min_promising_agreement)
                keep({std::move(candidate), std::move(search)});
        }
    }

    void keep(Failure failure) {
        const auto agreement_of = [](const Failure& one) { return one.search->agreement(); };
        const auto place =
            std::ranges::upper_bound(failures_, agreement_of(failure), std::greater(), agreement_of);
        failures_.insert(place, std::move(failure));
        if (failures_.size() > max_kept_searches)
            failures_.pop_back();
    }

    void try_blurred() {
        if (work_.options.effort == Effort::fast)
            return;
        for (Failure& failure : failures_) {
            if (blurred_work_ > budget_factor_ * blurred_budget || has_noticed_)
                return;
            if (std::exchange(failure.was_deblurred, true) || is_explained(failure.candidate))
                continue;
            const float before = failure.search->work();
            // One blurred symbol makes more likely, so each read earns some of the budget back.
            blurred_work_ += attempt(*failure.search, &matrix::Search::read_blurred)
                                 ? -blurred_budget_per_read
                                 : failure.search->work() - before;
        }
    }

    Workspace& work_;
    const Pyramid& pyramid_;
    Formats formats_;
    Aim aim_;
    float budget_factor_;
    matrix::FinderSearch finders_;
    std::set<std::vector<float>> tried_;
    std::vector<Failure> failures_;  ///< The best first.
    std::optional<GridTrace> heard_; ///< The last claim, if a trace is kept.
    float blurred_work_ = 0;
    bool has_noticed_ = false;
};

int finest_level_within(const Pyramid& pyramid, float pixels) {
    int level = 0;
    while (level + 1 < pyramid.levels() &&
           static_cast<float>(pyramid.plane(level).width) * static_cast<float>(pyramid.plane(level).height) >
               pixels)
        ++level;
    return level;
}

} // namespace

void read_matrix_codes(Workspace& work) {
    if (const Formats formats = work.options.formats & matrix_formats; !formats.empty())
        MatrixSchedule(work, work.pyramid, formats, Aim::read).run(0);
}

void read_dotted_codes(Workspace& work) {
    // Pictures with more pixels than this have large enough dots at half their size.
    constexpr float small_picture_px = 1 << 20;
    const Formats formats = (work.options.formats & matrix_formats).without(Format::pdf417);
    if (formats.empty() || work.options.effort == Effort::fast ||
        (work.options.effort == Effort::normal && work.judge.findings().has_value()))
        return;
    // Blur joins dots that do not touch, and heals specks and scratches.
    const int finest = std::min(finest_level_within(work.pyramid, small_picture_px), 1);
    const Pyramid soft = work.pyramid.softened(finest);
    MatrixSchedule(work, soft, formats, Aim::read).run(finest);
}

void notice_matrix_code(Workspace& work, Formats formats) {
    // A scan that finds nothing should not take much longer for this, so only about so many pixels are
    // searched, or those of this level. Blank paper costs little.
    const auto [pixels, coarsest] = work.is_page() ? std::pair(500'000.0F, 2) : std::pair(100'000.0F, 3);
    if (formats.intersects(matrix_formats))
        MatrixSchedule(work, work.pyramid, formats, Aim::notice)
            .run(std::min(finest_level_within(work.pyramid, pixels), coarsest));
}

} // namespace guardbar::schedule
